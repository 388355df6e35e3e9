package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireInTime;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireRule;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireTags;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.AllowedValues;
import io.buttonwood.mock.internal.pillar.message.ExecType;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import io.buttonwood.mock.internal.pillar.message.PillarMessages;
import io.buttonwood.mock.internal.pillar.message.ReasonCodes;
import io.buttonwood.mock.internal.pillar.message.RequestType;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Handles pairs of allocation requests, and plays the Trade Ops Portal, which approves and adjusts them. */
public final class Allocations {
    private record PairId(Login login, String mpid, String dealId) {}

    /** A buy and a sell of part of one trade. */
    private static final class Pair {
        final ReportedTrade reported;
        final List<FixMessage> sides;
        boolean pending;
        String dealId = "";
        long price;
        /** The ExecRefID for a cancel of each side: the trade's id, or after an adjustment the last allocation's. */
        final List<String> refersTo = new ArrayList<>();

        Pair(ReportedTrade reported, List<FixMessage> sides) {
            this.reported = reported;
            this.sides = sides;
            sides.forEach(side -> refersTo.add(reported.trade().firstExecId()));
        }

        long quantity() {
            return sides.get(0).number(Tag.LAST_QTY);
        }

        Login login() {
            return reported.login();
        }
    }

    private final VenueContext venue;
    private final ReportSender sender;
    private final TradingOfficial official;
    private final FloorTrades floorTrades;
    private final TradeReports trades;
    private final Map<PairId, FixMessage> unpaired = new HashMap<>();
    private final Set<PairId> usedIds = new HashSet<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final Set<ReportedTrade> closedToAllocation = new HashSet<>();

    Allocations(
            VenueContext venue,
            ReportSender sender,
            TradingOfficial official,
            FloorTrades floorTrades,
            TradeReports trades) {
        this.venue = venue;
        this.sender = sender;
        this.official = official;
        this.floorTrades = floorTrades;
        this.trades = trades;
    }

    /** Returns the ClOrdID of the first request of each pair that waits, oldest first. */
    public List<String> pending() {
        return pairs.stream()
                .filter(pair -> pair.pending)
                .map(pair -> pair.sides.get(0).text(Tag.CL_ORD_ID))
                .toList();
    }

    public void approve(String id) {
        Pair pair = find(id, true);
        pair.pending = false;
        fill(pair, sender::sendToDropCopies);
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

    /** Ends the allocation period: the trades made so far can no longer be allocated over FIX. */
    public void endPeriod() {
        closedToAllocation.addAll(trades.floorTrades());
    }

    void startDay() {
        endPeriod();
        unpaired.clear();
        usedIds.clear();
    }

    /** Takes one side of a pair. The first waits unanswered, and both are checked when the second comes. */
    void onRequest(Login login, FixMessage request) {
        PairId id = new PairId(login, request.text(Tag.ON_BEHALF_OF_COMP_ID), request.text(Tag.DEAL_ID));
        FixMessage first = unpaired.remove(id);
        if (first == null) {
            unpaired.put(id, request);
            return;
        }
        List<FixMessage> sides = List.of(first, request);
        try {
            Pair pair = validate(login, id, sides);
            pairs.add(pair);
            usedIds.add(id);
            pair.pending = !sides.stream().allMatch(side -> side.has(Tag.ALLOCATION_MPID));
            if (pair.pending) {
                sides.forEach(side -> sender.send(login, describe(pair, side).status(ExecType.ALLOCATION_PENDING)));
            } else {
                fill(pair, sender::send);
            }
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            refuse(login, sides, refusal);
        }
    }

    /** Cancels the allocations of a busted or corrected trade. Those that fit a corrected trade are made again. */
    void onAmended(ReportedTrade reported) {
        long room = reported.trade().busted() ? 0 : reported.quantity();
        for (Pair pair : pairsOf(reported)) {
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

    private Pair validate(Login login, PairId id, List<FixMessage> sides) throws Refusal {
        for (FixMessage side : sides) {
            AllowedValues.check(RequestType.ALLOCATION, side, login.market());
            login.useId(side);
            checkParty(side);
        }
        FixMessage first = sides.get(0);
        FixMessage second = sides.get(1);
        requireValid(!usedIds.contains(id), "tag 9483 has been used today");
        requireValid(!first.is(Tag.SIDE, second.text(Tag.SIDE)), "a pair is one buy and one sell");
        for (int tag : List.of(Tag.LAST_QTY, Tag.ORDER_ID, Tag.ORIG_CL_ORD_ID, Tag.REF_DEAL_ID)) {
            requireValid(first.is(tag, second.text(tag)), "tag " + tag + " must be the same on both sides");
        }
        requireValid(
                first.has(Tag.ALLOCATION_MPID) || second.has(Tag.ALLOCATION_MPID), "one side must be self-allocated");
        tradeOf(login, first);
        Pair pair = new Pair(tradeOf(login, second), sides);
        requireInTime(
                !closedToAllocation.contains(pair.reported), ReasonCodes.TOO_LATE_TO_ALLOCATE, "too late to allocate");
        long room = pair.reported.quantity()
                - pairsOf(pair.reported).stream().mapToLong(Pair::quantity).sum();
        require(pair.quantity() > 0 && pair.quantity() <= room, Tag.LAST_QTY, "must be from 1 to " + room);
        venue.market().commands().rejectIfScripted();
        return pair;
    }

    private ReportedTrade tradeOf(Login login, FixMessage side) throws Refusal {
        ReportedTrade reported =
                floorTrades.tradeOf(FloorTrades.orderOf(login, side), side, ReasonCodes.BAD_ALLOCATION);
        requireValid(!reported.awaitsFlexPrice(), "the FLEX price must come first");
        long strike = PillarFields.decimal(side, Tag.STRIKE_PRICE);
        require(strike == reported.strike(), Tag.STRIKE_PRICE, "must be the trade's strike in dollars");
        return reported;
    }

    private static void checkParty(FixMessage side) throws Refusal {
        Stream<Integer> parties = Stream.of(Tag.ALLOCATION_MPID, Tag.ALLOCATION_MMID, Tag.ALLOCATION_BADGE);
        requireValid(parties.filter(side::has).count() <= 1, "a side has one party at most");
        if (side.has(Tag.ALLOCATION_MPID)) {
            requireValid(
                    side.is(Tag.ALLOCATION_MPID, side.text(Tag.ON_BEHALF_OF_COMP_ID)), "tag 20022 must match tag 115");
            requireTags(side, Tag.OPEN_CLOSE, Tag.CUSTOMER_OR_FIRM);
            require(
                    side.has(Tag.SENDER_SUB_ID) || !side.is(Tag.CUSTOMER_OR_FIRM, "3", "4"),
                    Tag.SENDER_SUB_ID,
                    "is required with 204=3 or 4");
        }
    }

    private static void requireValid(boolean holds, String rule) throws Refusal {
        requireRule(holds, ReasonCodes.BAD_ALLOCATION, rule);
    }

    private List<Pair> pairsOf(ReportedTrade reported) {
        return pairs.stream().filter(pair -> pair.reported.equals(reported)).toList();
    }

    private Pair find(String id, boolean pending) {
        return pairs.stream()
                .filter(pair ->
                        pair.pending == pending && pair.sides.stream().anyMatch(side -> side.is(Tag.CL_ORD_ID, id)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the mock exchange has no " + (pending ? "pending" : "finished") + " allocation " + id));
    }

    private void drop(Pair pair, String reason) {
        pairs.remove(pair);
        Refusal refusal = ReasonCodes.refusal(Refusal.Reason.TOO_LATE, ReasonCodes.BAD_ALLOCATION, reason);
        refuse(pair.login(), pair.sides, refusal);
    }

    private void refuse(Login login, List<FixMessage> sides, Refusal refusal) {
        sides.forEach(side -> floorTrades.reject(login, side, ExecType.ALLOCATION_REJECTED, refusal));
    }

    /** Reports both sides as filled, and returns the ExecID of each. */
    private List<String> fill(Pair pair, BiConsumer<Login, OutboundMessage> send) {
        pair.dealId = venue.market().nextExecId();
        pair.price = pair.reported.price();
        List<String> execIds =
                List.of(venue.market().nextExecId(), venue.market().nextExecId());
        for (int side = 0; side < 2; side++) {
            send.accept(pair.login(), filled(pair, side).set(Tag.EXEC_ID, execIds.get(side)));
        }
        return execIds;
    }

    private void refill(Pair pair) {
        Collections.copy(pair.refersTo, fill(pair, sender::sendToDropCopies));
    }

    private void cancel(Pair pair) {
        for (int side = 0; side < 2; side++) {
            OutboundMessage bust = filled(pair, side).set(Tag.EXEC_TRANS_TYPE, TradeReports.BUST);
            sender.sendToDropCopies(pair.login(), bust.set(Tag.EXEC_REF_ID, pair.refersTo.get(side)));
        }
    }

    private OutboundMessage filled(Pair pair, int side) {
        OutboundMessage reply = describe(pair, pair.sides.get(side))
                .status(ExecType.FILLED)
                .set(Tag.LAST_QTY, pair.quantity())
                .price(Tag.LAST_PX, pair.price)
                .set(Tag.CUM_QTY, pair.quantity())
                .set(Tag.LEAVES_QTY, 0)
                .set(Tag.LAST_MKT, pair.login().market().name())
                .set(Tag.DEAL_ID, pair.dealId)
                .set(Tag.LIQUIDITY_INDICATOR, TradeReports.floorLiquidity(pair.reported.order()))
                .set(Tag.ALLOCATION_INDICATOR, "Y");
        return TradeReports.withContra(reply, pair.sides.get(1 - side));
    }

    /** Begins the report of one side. Its clearing fields come from its request, and never from the order. */
    private OutboundMessage describe(Pair pair, FixMessage side) {
        VenueOrder order = pair.reported.order();
        return OrderReports.leg(order, pair.reported.leg())
                .copyAll(PillarMessages.echoed(side))
                .copy(side, Tag.ACCOUNT, Tag.CLEARING_FIRM, Tag.OPTIONAL_DATA)
                .set(Tag.TARGET_SUB_ID, side.text(Tag.SENDER_SUB_ID))
                .set(Tag.CLEARING_ACCOUNT, OrderReports.clearingNumber(side))
                .set(Tag.LAST_QTY, 0)
                .set(Tag.DEAL_ID, "")
                .set(Tag.REF_DEAL_ID, "")
                .set(Tag.PERCENTAGE_STRIKE, "")
                .set(Tag.PERCENTAGE_PRICE, "")
                .set(Tag.ORIGINAL_DEAL_ID, trades.originalId(pair.reported))
                .set(Tag.REF_EXEC_TIMESTAMP, official.approvalTime(order));
    }
}
