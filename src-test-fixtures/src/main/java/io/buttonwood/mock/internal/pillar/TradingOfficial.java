package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.invalid;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireInTime;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireRule;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireTags;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.ExecType;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import io.buttonwood.mock.internal.pillar.message.ReasonCodes;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trading official, who decides whether an open outcry order may trade, and whether the book must be cleared. */
public final class TradingOfficial {
    /** What the official has decided about one order. */
    private static final class Approval {
        boolean announced;
        boolean approved;
        boolean mustClear;

        @Nullable
        Instant approvedAt;

        final Set<Instrument> cleared = new HashSet<>();
    }

    private record ProtectedQuote(long bid, long offer) {}

    private final VenueContext venue;
    private final ReportSender sender;
    private final OrderReports reports;
    private final Map<VenueOrder, Approval> approvals = new HashMap<>();
    private final Map<Instrument, ProtectedQuote> protectedQuotes = new HashMap<>();
    private boolean approvesAutomatically;

    TradingOfficial(VenueContext venue, ReportSender sender, OrderReports reports) {
        this.venue = venue;
        this.sender = sender;
        this.reports = reports;
    }

    public void approveAutomatically(boolean on) {
        approvesAutomatically = on;
    }

    public void protectQuote(Option series, long bid, long offer) {
        protectedQuotes.put(series, new ProtectedQuote(bid, offer));
    }

    public void announce(VenueOrder order) {
        Approval approval = approvalOfOpen(order);
        order.requireState(!approval.announced, "is already announced");
        approval.announced = true;
        send(order, ExecType.ANNOUNCED);
    }

    public void approve(VenueOrder order, boolean mustClear) {
        Approval approval = approvalOfOpen(order);
        order.requireState(!approval.approved, "is already approved");
        approval.announced = true;
        approval.approved = true;
        approval.mustClear = mustClear;
        approval.approvedAt = venue.now();
        approval.cleared.clear();
        send(order, mustClear ? ExecType.APPROVED_AFTER_CLEARING : ExecType.APPROVED);
    }

    public void unapprove(VenueOrder order) {
        Approval approval = approvalOfOpen(order);
        order.requireState(approval.approved, "is not approved");
        approval.approved = false;
        send(order, ExecType.UNAPPROVED);
    }

    public void unannounce(VenueOrder order) {
        Approval approval = approvalOfOpen(order);
        order.requireState(approval.announced, "is not announced");
        String status = approval.approved ? ExecType.UNANNOUNCED_AND_UNAPPROVED : ExecType.UNANNOUNCED;
        approval.announced = false;
        approval.approved = false;
        send(order, status);
    }

    public void reject(VenueOrder order, boolean asR) {
        approvalOfOpen(order);
        order.requireState(!hasTraded(order), "has traded");
        reports.rejectLate(order, asR ? ExecType.OFFICIAL_REJECTED : ExecType.REJECTED, ReasonCodes.OFFICIAL_REJECTED);
    }

    /** Returns whether any of an order has traded, even if the trade has since been busted. */
    static boolean hasTraded(VenueOrder order) {
        List<Leg> legs = order.legs();
        long quantity = order.terms().quantity();
        return order.leavesQuantity() < quantity
                || IntStream.range(0, legs.size())
                        .anyMatch(leg -> order.legLeavesQuantity(leg)
                                < quantity * legs.get(leg).ratio());
    }

    /** Takes a new or replaced order. Either starts unannounced. */
    void onOrder(VenueOrder order) {
        approvals.put(order, new Approval());
        if (approvesAutomatically || venue.market().commands().fillsAutomatically()) {
            approve(order, false);
        }
    }

    void checkReplaceable(VenueOrder order) throws Refusal {
        requireInTime(
                !approval(order).approved && !hasTraded(order),
                ReasonCodes.TOO_LATE_TO_REPLACE,
                "too late: it is approved");
    }

    /** Requires an approval. The client is to blame if there never was one, but not if it has been withdrawn. */
    void checkApproved(VenueOrder order) throws Refusal {
        Approval approval = approval(order);
        requireRule(approval.approvedAt != null, ReasonCodes.NOT_APPROVED, "the order is not approved");
        requireInTime(approval.approved, ReasonCodes.NOT_APPROVED, "the approval is withdrawn");
    }

    /** Returns the time of the approval, or the empty string if a command filled the order without one. */
    String approvalTime(VenueOrder order) {
        Instant time = approval(order).approvedAt;
        return time == null ? "" : FixTime.format(time);
    }

    void clearTheBook(Login login, FixMessage request, Terms terms) throws Refusal {
        requireTags(request, Tag.ORDER_ID, Tag.BADGE);
        require(request.is(Tag.ORD_TYPE, "2"), Tag.ORD_TYPE, "must be 2 with 9416=B");
        require(request.is(Tag.TIME_IN_FORCE, "3"), Tag.TIME_IN_FORCE, "must be 3 with 9416=B");
        VenueOrder outcry = approvals.keySet().stream()
                .filter(order -> request.is(Tag.ORDER_ID, order.orderId())
                        && ClientOrder.loginOf(order).equals(login))
                .findAny()
                .orElseThrow(() -> invalid(Tag.ORDER_ID, "names no open outcry order"));
        Approval approval = approval(outcry);
        PillarFields.mustMatch(ClientOrder.fieldsOf(outcry), request, Tag.BADGE, Tag.ON_BEHALF_OF_COMP_ID);
        require(outcry.instruments().contains(terms.instrument()), Tag.SYMBOL, "must give a series of the order");
        requireInTime(outcry.isOpen(), ReasonCodes.BAD_CLEAR_THE_BOOK, "too late: " + outcry.status());
        checkApproved(outcry);
        requireRule(approval.mustClear, ReasonCodes.BAD_CLEAR_THE_BOOK, "clearing is not required");
        requireRule(
                !approval.cleared.contains(terms.instrument()),
                ReasonCodes.BAD_CLEAR_THE_BOOK,
                "the series is already cleared");
        venue.market().submit(login.trader(request), request.text(Tag.CL_ORD_ID), terms);
        approval.cleared.add(terms.instrument());
    }

    private void send(VenueOrder order, String status) {
        if (order.terms().isSpread()) {
            reports.sendParent(order, reply -> reply.status(status));
        }
        List<Instrument> series = order.instruments();
        for (int leg = 0; leg < series.size(); leg++) {
            Market.Level bid = venue.market().best(series.get(leg), Side.BUY);
            Market.Level offer = venue.market().best(series.get(leg), Side.SELL);
            OutboundMessage reply = OrderReports.leg(order, leg)
                    .status(status)
                    .set(Tag.BEST_BID_QTY, bid.quantity())
                    .price(Tag.BEST_BID_PRICE, bid.price())
                    .set(Tag.BEST_OFFER_QTY, offer.quantity())
                    .price(Tag.BEST_OFFER_PRICE, offer.price());
            if (approval(order).approved) {
                ProtectedQuote quote =
                        protectedQuotes.getOrDefault(series.get(leg), new ProtectedQuote(bid.price(), offer.price()));
                reply.price(Tag.PROTECTED_BEST_BID, quote.bid()).price(Tag.PROTECTED_BEST_OFFER, quote.offer());
            }
            sender.send(ClientOrder.loginOf(order), reply);
        }
    }

    private Approval approval(VenueOrder order) {
        return requireNonNull(approvals.get(order));
    }

    private Approval approvalOfOpen(VenueOrder order) {
        order.requireOpen();
        order.requireState(order.isOnFloor(), "is not an open outcry order");
        return approval(order);
    }
}
