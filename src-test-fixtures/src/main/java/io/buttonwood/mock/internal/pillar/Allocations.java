package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.ACCOUNT;
import static io.buttonwood.mock.internal.fix.Tag.ALLOCATION_BADGE;
import static io.buttonwood.mock.internal.fix.Tag.ALLOCATION_INDICATOR;
import static io.buttonwood.mock.internal.fix.Tag.ALLOCATION_MMID;
import static io.buttonwood.mock.internal.fix.Tag.ALLOCATION_MPID;
import static io.buttonwood.mock.internal.fix.Tag.CLEARING_ACCOUNT;
import static io.buttonwood.mock.internal.fix.Tag.CLEARING_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.CUM_QTY;
import static io.buttonwood.mock.internal.fix.Tag.CUSTOMER_OR_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.DEAL_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_REF_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TRANS_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.LAST_MKT;
import static io.buttonwood.mock.internal.fix.Tag.LAST_PX;
import static io.buttonwood.mock.internal.fix.Tag.LAST_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LEAVES_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LIQUIDITY_INDICATOR;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.OPEN_CLOSE;
import static io.buttonwood.mock.internal.fix.Tag.OPTIONAL_DATA;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORIGINAL_DEAL_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORIG_CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_STRIKE;
import static io.buttonwood.mock.internal.fix.Tag.REF_DEAL_ID;
import static io.buttonwood.mock.internal.fix.Tag.REF_EXEC_TIMESTAMP;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.TARGET_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.TEXT;
import static io.buttonwood.mock.internal.pillar.Reasons.demand;
import static io.buttonwood.mock.internal.pillar.Reasons.inTime;
import static io.buttonwood.mock.internal.pillar.Reasons.need;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Pairs of allocation requests, and what the Trade Ops Portal does with them. */
public final class Allocations {
    private record PairId(Login login, String mpid, String dealId) {}

    /** A buy and a sell of part of one trade. */
    private static final class Pair {
        final Deal deal;
        final List<FixMessage> sides;
        boolean pending;
        String dealId = "";
        long price;
        /** What a cancel of each side refers to: the trade at first, and after an adjustment the allocation before. */
        final List<String> refersTo = new ArrayList<>();

        Pair(Deal deal, List<FixMessage> sides) {
            this.deal = deal;
            this.sides = sides;
            sides.forEach(side -> refersTo.add(deal.trade().firstExecId()));
        }

        long quantity() {
            return sides.get(0).number(LAST_QTY);
        }

        Login login() {
            return Ticket.of(deal.order()).login();
        }
    }

    private final Floor floor;
    private final Post post;
    private final Official official;
    private final FloorTrades floorTrades;
    private final TradeReports trades;
    private final Map<PairId, FixMessage> unpaired = new HashMap<>();
    private final Set<PairId> usedIds = new HashSet<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final Set<Deal> withThePortal = new HashSet<>();

    Allocations(Floor floor, Post post, Official official, FloorTrades floorTrades, TradeReports trades) {
        this.floor = floor;
        this.post = post;
        this.official = official;
        this.floorTrades = floorTrades;
        this.trades = trades;
    }

    /** The ClOrdID of the first request of each pair that waits, oldest first. */
    public List<String> pending() {
        return pairs.stream()
                .filter(pair -> pair.pending)
                .map(pair -> pair.sides.get(0).text(CL_ORD_ID))
                .toList();
    }

    public void approve(String id) {
        Pair pair = find(id, true);
        pair.pending = false;
        fill(pair, post::sendToDropCopies);
    }

    public void reject(String id) {
        drop(find(id, true), "rejected by the third party");
    }

    /** Cancels a finished allocation and makes it anew, as a change to its clearing does. */
    public void adjust(String id) {
        Pair pair = find(id, false);
        cancel(pair);
        refill(pair);
    }

    /** From now on, the trades made so far can no longer be allocated over FIX. */
    public void endPeriod() {
        withThePortal.addAll(trades.floorDeals());
    }

    void startDay() {
        endPeriod();
        unpaired.clear();
        usedIds.clear();
    }

    /** The first request of a pair waits unanswered, and both are judged when the second comes. */
    void onRequest(Login login, FixMessage request) {
        PairId id = new PairId(login, request.text(ON_BEHALF_OF_COMP_ID), request.text(DEAL_ID));
        FixMessage first = unpaired.remove(id);
        if (first == null) {
            unpaired.put(id, request);
            return;
        }
        List<FixMessage> sides = List.of(first, request);
        try {
            Pair pair = judge(login, id, sides);
            pairs.add(pair);
            usedIds.add(id);
            pair.pending = !sides.stream().allMatch(side -> side.has(ALLOCATION_MPID));
            if (pair.pending) {
                sides.forEach(side -> post.send(login, describe(pair, side).status(Status.ALLOCATION_PENDING)));
            } else {
                fill(pair, post::send);
            }
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            refuse(login, sides, refusal);
        }
    }

    /** A bust or a correction cancels the trade's allocations. After a correction, those that still fit are made anew. */
    void onAmended(Deal deal) {
        long room = deal.trade().busted() ? 0 : deal.quantity();
        for (Pair pair : pairsOf(deal)) {
            boolean fits = pair.quantity() <= room;
            room -= fits ? pair.quantity() : 0;
            if (!pair.pending) {
                cancel(pair);
                if (fits) {
                    refill(pair);
                } else {
                    pairs.remove(pair);
                }
            } else if (!fits) {
                drop(pair, "the trade has changed");
            }
        }
    }

    private Pair judge(Login login, PairId id, List<FixMessage> sides) throws Refusal {
        for (FixMessage side : sides) {
            Values.check(Form.ALLOCATION, side, login.market());
            login.useId(side);
            checkParty(side);
        }
        FixMessage first = sides.get(0);
        FixMessage second = sides.get(1);
        demand(!usedIds.contains(id), Reasons.BAD_ALLOCATION, "tag 9483 has been used today");
        demand(!first.is(SIDE, second.text(SIDE)), Reasons.BAD_ALLOCATION, "a pair is one buy and one sell");
        for (int tag : List.of(LAST_QTY, ORDER_ID, ORIG_CL_ORD_ID, REF_DEAL_ID)) {
            demand(
                    first.is(tag, second.text(tag)),
                    Reasons.BAD_ALLOCATION,
                    "tag " + tag + " must be the same on both sides");
        }
        demand(
                first.has(ALLOCATION_MPID) || second.has(ALLOCATION_MPID),
                Reasons.BAD_ALLOCATION,
                "one side must be self-allocated");
        dealOf(login, first);
        Pair pair = new Pair(dealOf(login, second), sides);
        inTime(!withThePortal.contains(pair.deal), Reasons.TOO_LATE_TO_ALLOCATE, "too late to allocate");
        long room = pair.deal.quantity()
                - pairsOf(pair.deal).stream().mapToLong(Pair::quantity).sum();
        require(pair.quantity() > 0 && pair.quantity() <= room, LAST_QTY, "must be from 1 to " + room);
        floor.market().script().rejectIfTold();
        return pair;
    }

    private Deal dealOf(Login login, FixMessage side) throws Refusal {
        Deal deal = floorTrades.dealOf(FloorTrades.orderOf(login, side), side, Reasons.BAD_ALLOCATION);
        demand(!deal.awaitsFlexPrice(), Reasons.BAD_ALLOCATION, "the FLEX price must come first");
        require(
                Fields.decimal(side, STRIKE_PRICE) == Fields.decimal(deal.series(), STRIKE_PRICE),
                STRIKE_PRICE,
                "must be the trade's strike in dollars");
        return deal;
    }

    private static void checkParty(FixMessage side) throws Refusal {
        demand(
                Stream.of(ALLOCATION_MPID, ALLOCATION_MMID, ALLOCATION_BADGE)
                                .filter(side::has)
                                .count()
                        <= 1,
                Reasons.BAD_ALLOCATION,
                "a side has one party at most");
        if (side.has(ALLOCATION_MPID)) {
            demand(
                    side.is(ALLOCATION_MPID, side.text(ON_BEHALF_OF_COMP_ID)),
                    Reasons.BAD_ALLOCATION,
                    "tag 20022 must match tag 115");
            need(side, OPEN_CLOSE, CUSTOMER_OR_FIRM);
            require(
                    side.has(SENDER_SUB_ID) || !side.is(CUSTOMER_OR_FIRM, "3", "4"),
                    SENDER_SUB_ID,
                    "is required with 204=3 or 4");
        }
    }

    private List<Pair> pairsOf(Deal deal) {
        return pairs.stream().filter(pair -> pair.deal.equals(deal)).toList();
    }

    private Pair find(String id, boolean pending) {
        return pairs.stream()
                .filter(pair -> pair.pending == pending && pair.sides.stream().anyMatch(side -> side.is(CL_ORD_ID, id)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the mock exchange has no " + (pending ? "pending" : "finished") + " allocation " + id));
    }

    private void drop(Pair pair, String reason) {
        pairs.remove(pair);
        refuse(pair.login(), pair.sides, Reasons.refusal(Refusal.Reason.TOO_LATE, Reasons.BAD_ALLOCATION, reason));
    }

    private void refuse(Login login, List<FixMessage> sides, Refusal refusal) {
        sides.forEach(side -> post.send(
                login,
                FloorTrades.answer(login, side, Status.ALLOCATION_REJECTED).set(TEXT, Reasons.textOf(refusal))));
    }

    /** Returns the ExecID of each side. */
    private List<String> fill(Pair pair, BiConsumer<Login, OutboundMessage> way) {
        pair.dealId = floor.market().nextExecId();
        pair.price = pair.deal.price();
        List<String> execIds =
                List.of(floor.market().nextExecId(), floor.market().nextExecId());
        for (int side = 0; side < 2; side++) {
            way.accept(pair.login(), filled(pair, side).set(EXEC_ID, execIds.get(side)));
        }
        return execIds;
    }

    private void refill(Pair pair) {
        Collections.copy(pair.refersTo, fill(pair, post::sendToDropCopies));
    }

    private void cancel(Pair pair) {
        for (int side = 0; side < 2; side++) {
            post.sendToDropCopies(
                    pair.login(),
                    filled(pair, side)
                            .set(EXEC_TRANS_TYPE, TradeReports.BUST)
                            .set(EXEC_REF_ID, pair.refersTo.get(side)));
        }
    }

    private OutboundMessage filled(Pair pair, int side) {
        OutboundMessage reply = describe(pair, pair.sides.get(side))
                .status(Status.FILLED)
                .set(LAST_QTY, pair.quantity())
                .price(LAST_PX, pair.price)
                .set(CUM_QTY, pair.quantity())
                .set(LEAVES_QTY, 0)
                .set(LAST_MKT, pair.login().market().name())
                .set(DEAL_ID, pair.dealId)
                .set(LIQUIDITY_INDICATOR, TradeReports.floorLiquidity(pair.deal.order()))
                .set(ALLOCATION_INDICATOR, "Y");
        return TradeReports.withContra(reply, pair.sides.get(1 - side));
    }

    /** A side's clearing is its own, and never the order's. */
    private OutboundMessage describe(Pair pair, FixMessage side) {
        VenueOrder order = pair.deal.order();
        return OrderReports.leg(order, pair.deal.leg())
                .copyAll(Reply.echoed(side))
                .copy(side, ACCOUNT, CLEARING_FIRM, OPTIONAL_DATA)
                .set(TARGET_SUB_ID, side.text(SENDER_SUB_ID))
                .set(CLEARING_ACCOUNT, OrderReports.clearingNumber(side))
                .set(LAST_QTY, 0)
                .set(DEAL_ID, "")
                .set(REF_DEAL_ID, "")
                .set(PERCENTAGE_STRIKE, "")
                .set(PERCENTAGE_PRICE, "")
                .set(ORIGINAL_DEAL_ID, trades.originalId(pair.deal))
                .set(REF_EXEC_TIMESTAMP, official.approvalTime(order));
    }
}
