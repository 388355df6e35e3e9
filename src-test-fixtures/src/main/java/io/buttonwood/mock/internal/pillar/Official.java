package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.BADGE;
import static io.buttonwood.mock.internal.fix.Tag.BEST_BID_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.BEST_BID_QTY;
import static io.buttonwood.mock.internal.fix.Tag.BEST_OFFER_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.BEST_OFFER_QTY;
import static io.buttonwood.mock.internal.fix.Tag.CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORD_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.PROTECTED_BEST_BID;
import static io.buttonwood.mock.internal.fix.Tag.PROTECTED_BEST_OFFER;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.TIME_IN_FORCE;
import static io.buttonwood.mock.internal.pillar.Reasons.demand;
import static io.buttonwood.mock.internal.pillar.Reasons.inTime;
import static io.buttonwood.mock.internal.pillar.Reasons.invalid;
import static io.buttonwood.mock.internal.pillar.Reasons.need;
import static io.buttonwood.mock.internal.pillar.Reasons.require;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Script;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trading official, who decides whether an open outcry order may trade, and whether the book must be cleared. */
public final class Official {
    /** Where one order stands. */
    private static final class Standing {
        boolean announced;
        boolean approved;
        boolean mustClear;

        @Nullable
        Instant approvedAt;

        final Set<Instrument> cleared = new HashSet<>();
    }

    private record Protected(long bid, long offer) {}

    private final Floor floor;
    private final Post post;
    private final OrderReports reports;
    private final Map<VenueOrder, Standing> standings = new HashMap<>();
    private final Map<Instrument, Protected> protectedQuotes = new HashMap<>();
    private boolean approvesAutomatically;

    Official(Floor floor, Post post, OrderReports reports) {
        this.floor = floor;
        this.post = post;
        this.reports = reports;
    }

    public void approveAutomatically(boolean on) {
        approvesAutomatically = on;
    }

    public void protectQuote(Option series, long bid, long offer) {
        protectedQuotes.put(series, new Protected(bid, offer));
    }

    public void announce(VenueOrder order) {
        Standing standing = live(order);
        expect(!standing.announced, order, "is already announced");
        standing.announced = true;
        tell(order, Status.ANNOUNCED);
    }

    public void approve(VenueOrder order, boolean mustClear) {
        Standing standing = live(order);
        expect(!standing.approved, order, "is already approved");
        standing.announced = true;
        standing.approved = true;
        standing.mustClear = mustClear;
        standing.approvedAt = floor.now();
        standing.cleared.clear();
        tell(order, mustClear ? Status.APPROVED_AFTER_CLEARING : Status.APPROVED);
    }

    public void unapprove(VenueOrder order) {
        Standing standing = live(order);
        expect(standing.approved, order, "is not approved");
        standing.approved = false;
        tell(order, Status.UNAPPROVED);
    }

    public void unannounce(VenueOrder order) {
        Standing standing = live(order);
        expect(standing.announced, order, "is not announced");
        String status = standing.approved ? Status.UNANNOUNCED_AND_UNAPPROVED : Status.UNANNOUNCED;
        standing.announced = false;
        standing.approved = false;
        tell(order, status);
    }

    public void reject(VenueOrder order, boolean asR) {
        live(order);
        expect(!hasTraded(order), order, "has traded");
        reports.rejectLate(order, asR ? Status.OFFICIAL_REJECTED : Status.REJECTED, Reasons.OFFICIAL_REJECTED);
    }

    /** Even if the trade has been busted since. */
    static boolean hasTraded(VenueOrder order) {
        List<Leg> legs = order.legs();
        long quantity = order.terms().quantity();
        return order.leavesQuantity() < quantity
                || IntStream.range(0, legs.size())
                        .anyMatch(leg -> order.legLeavesQuantity(leg)
                                < quantity * legs.get(leg).ratio());
    }

    /** A new order, or a replacement, which starts again unannounced. */
    void onOrder(VenueOrder order) {
        standings.put(order, new Standing());
        if (approvesAutomatically || floor.market().script().fillsAutomatically()) {
            approve(order, false);
        }
    }

    void checkReplaceable(VenueOrder order) throws Refusal {
        inTime(!standing(order).approved && !hasTraded(order), Reasons.TOO_LATE_TO_REPLACE, "too late: it is approved");
    }

    /** An approval may be withdrawn while a request is on its way, but one that was never given is the client's fault. */
    void checkApproved(VenueOrder order) throws Refusal {
        Standing standing = standing(order);
        demand(standing.approvedAt != null, Reasons.NOT_APPROVED, "the order is not approved");
        inTime(standing.approved, Reasons.NOT_APPROVED, "the approval is withdrawn");
    }

    /** Empty for an order that a command filled unapproved. */
    String approvalTime(VenueOrder order) {
        Instant time = standing(order).approvedAt;
        return time == null ? "" : FixTime.format(time);
    }

    void clearTheBook(Login login, FixMessage request, Terms terms) throws Refusal {
        need(request, ORDER_ID, BADGE);
        require(request.is(ORD_TYPE, "2"), ORD_TYPE, "must be 2 with 9416=B");
        require(request.is(TIME_IN_FORCE, "3"), TIME_IN_FORCE, "must be 3 with 9416=B");
        VenueOrder outcry = standings.keySet().stream()
                .filter(order -> request.is(ORDER_ID, order.orderId())
                        && Ticket.of(order).login().equals(login))
                .findAny()
                .orElseThrow(() -> invalid(ORDER_ID, "names no open outcry order"));
        Standing standing = standing(outcry);
        Fields.mustMatch(Ticket.of(outcry).message(), request, BADGE, ON_BEHALF_OF_COMP_ID);
        require(outcry.instruments().contains(terms.instrument()), SYMBOL, "must give a series of the order");
        inTime(outcry.isOpen(), Reasons.BAD_CLEAR_THE_BOOK, "too late: " + outcry.status());
        checkApproved(outcry);
        demand(standing.mustClear, Reasons.BAD_CLEAR_THE_BOOK, "clearing is not required");
        demand(
                !standing.cleared.contains(terms.instrument()),
                Reasons.BAD_CLEAR_THE_BOOK,
                "the series is already cleared");
        floor.market().submit(login.trader(request), request.text(CL_ORD_ID), terms);
        standing.cleared.add(terms.instrument());
    }

    private void tell(VenueOrder order, String status) {
        if (order.terms().isSpread()) {
            reports.tellWhole(order, reply -> reply.status(status));
        }
        List<Instrument> series = order.instruments();
        for (int leg = 0; leg < series.size(); leg++) {
            Market.Level bid = floor.market().best(series.get(leg), Side.BUY);
            Market.Level offer = floor.market().best(series.get(leg), Side.SELL);
            OutboundMessage reply = OrderReports.leg(order, leg)
                    .status(status)
                    .set(BEST_BID_QTY, bid.quantity())
                    .price(BEST_BID_PRICE, bid.price())
                    .set(BEST_OFFER_QTY, offer.quantity())
                    .price(BEST_OFFER_PRICE, offer.price());
            if (standing(order).approved) {
                Protected quote =
                        protectedQuotes.getOrDefault(series.get(leg), new Protected(bid.price(), offer.price()));
                reply.price(PROTECTED_BEST_BID, quote.bid()).price(PROTECTED_BEST_OFFER, quote.offer());
            }
            post.send(Ticket.of(order).login(), reply);
        }
    }

    private Standing standing(VenueOrder order) {
        return requireNonNull(standings.get(order));
    }

    private Standing live(VenueOrder order) {
        Script.requireOpen(order);
        expect(order.isOnFloor(), order, "is not an open outcry order");
        return standing(order);
    }

    private static void expect(boolean holds, VenueOrder order, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("order " + order.currentClientOrderId() + " " + otherwise);
        }
    }
}
