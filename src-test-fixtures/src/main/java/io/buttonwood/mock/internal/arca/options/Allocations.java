package io.buttonwood.mock.internal.arca.options;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireOneOf;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireTags;

import io.buttonwood.mock.internal.arca.Login;
import io.buttonwood.mock.internal.arca.OrderFields;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Handles post-trade allocations (section 9.2). Their only effect is that a trade cannot be allocated twice. */
final class Allocations {
    private static final String ACK = "P";
    private static final int INCORRECT_QUANTITY = 1;
    private static final int UNKNOWN_ORDER = 5;
    private static final int OTHER = 7;
    private static final Set<Integer> ENTRY_TAGS = Set.of(
            Tag.SENDER_SUB_ID,
            Tag.OPEN_CLOSE,
            Tag.ALLOC_SHARES,
            Tag.CUSTOMER_OR_FIRM,
            Tag.CLEARING_FIRM,
            Tag.OPTIONAL_DATA);

    /** One series' share of a trade. */
    private record Fill(Trade trade, String arcaExId, Leg leg) {
        long quantity() {
            return trade.quantity() * leg.ratio();
        }

        List<String> key() {
            return List.of(trade.firstExecId(), arcaExId);
        }
    }

    private final Market market;

    /** Fills that have been allocated, or are of an earlier day. */
    private final Set<List<String>> settled = new HashSet<>();

    private final Set<List<String>> usedIds = new HashSet<>();

    Allocations(Market market) {
        this.market = market;
    }

    void startDay() {
        usedIds.clear();
        market.trades().stream().flatMap(Allocations::fills).forEach(fill -> settled.add(fill.key()));
    }

    void onAllocation(Login login, FixMessage request) {
        boolean fresh = usedIds.add(List.of(login.name(), request.text(Tag.ALLOC_ID)));
        if (!fresh && request.flag(Tag.POSS_RESEND)) {
            return;
        }
        OutboundMessage ack =
                new OutboundMessage(ACK).set(Tag.TRANSACT_TIME, login.now()).copy(request, Tag.ALLOC_ID);
        int code = OTHER;
        try {
            require(fresh, "duplicate AllocID " + request.text(Tag.ALLOC_ID));
            List<FixMessage> entries = request.group(Tag.NO_ALLOCS, ENTRY_TAGS);
            require(
                    entries.size() == request.number(Tag.NO_ALLOCS),
                    "the allocations must come straight after tag 78, each beginning with the same tag");
            code = UNKNOWN_ORDER;
            Fill fill = find(login, request);
            code = INCORRECT_QUANTITY;
            LongSummaryStatistics shares = entries.stream()
                    .mapToLong(entry -> entry.number(Tag.ALLOC_SHARES))
                    .summaryStatistics();
            require(
                    request.number(Tag.SHARES) == fill.quantity()
                            && shares.getMin() > 0
                            && shares.getSum() == fill.quantity(),
                    "Shares (53) and the sum of AllocShares (80) must both be " + fill.quantity());
            code = OTHER;
            check(fill, request, entries);
            market.commands().rejectIfScripted();
            settled.add(fill.key());
            ack.set(Tag.ALLOC_STATUS, 0);
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            ack.set(Tag.ALLOC_STATUS, 1).set(Tag.ALLOC_REJ_CODE, code).set(Tag.TEXT, refusal.text());
        }
        login.send(ack);
    }

    private Fill find(Login login, FixMessage request) throws Refusal {
        VenueOrder order = login.trader().order(request.text(Tag.CL_ORD_ID));
        return market.trades().stream()
                .filter(trade -> trade.order().equals(order) && !trade.busted())
                .flatMap(Allocations::fills)
                .filter(fill -> request.is(Tag.EXEC_ID, fill.arcaExId()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.UNKNOWN_ORDER,
                        "order " + request.text(Tag.CL_ORD_ID) + " has no trade with that ArcaExID (9731)"));
    }

    private void check(Fill fill, FixMessage request, List<FixMessage> entries) throws Refusal {
        VenueOrder order = fill.trade().order();
        FixMessage fields = OrderFields.of(order);
        require(
                OptionFields.isAmerican(fields)
                        && (OptionCrosses.isCube(fields) || order.terms().isSpread()),
                "only a CUBE or complex trade on NYSE American can be allocated");
        requireOneOf(request, "an allocation", Tag.SECURITY_TYPE, "OPT");
        require(OptionFields.series(request).equals(fill.leg().instrument()), "the series must match the trade");
        // The table asks for the side of the contra order, which for an exposed order may be read either way.
        require(
                fields.is(Tag.COVERED_OR_UNCOVERED, "E")
                        || NyseCodes.side(request, Tag.SIDE) == fill.leg().side(),
                "tag 54 must match the trade");
        for (FixMessage entry : entries) {
            requireTags(entry, Tag.OPEN_CLOSE, Tag.CUSTOMER_OR_FIRM);
            OptionRules.checkCapacity(entry);
            require(
                    !(fields.is(Tag.CUSTOMER_OR_FIRM, "0") && entry.is(Tag.CUSTOMER_OR_FIRM, "1")),
                    "a customer's trade cannot be allocated to the firm");
        }
        if (settled.contains(fill.key())) {
            throw new Refusal(Refusal.Reason.TOO_LATE, "a trade can be allocated once, on its own day");
        }
    }

    private static Stream<Fill> fills(Trade trade) {
        List<Leg> legs = trade.order().terms().legsOrSelf();
        return IntStream.range(0, legs.size())
                .mapToObj(i -> new Fill(trade, Spread.legId(trade.tradeId(), i), legs.get(i)));
    }
}
