package io.buttonwood.testing.internal;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.FloorCross;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import java.util.List;

/** Makes the orders, crosses and quotes that a product takes, at prices that often trade with each other. */
record RequestFactory(RunContext run) {
    static final long CENT = Price.of("0.01");
    static final Option CALL = (Option) Instrument.parse("MSFT991218C00400000");
    static final Option HIGHER_CALL = (Option) Instrument.parse("MSFT991218C00410000");
    static final Option INDEX_CALL = (Option) Instrument.parse("SPY991218C00500000");
    static final Instrument FLEX = Instrument.parse("2MSFT350615C00412500");
    static final Instrument STOCK = Instrument.parse("IBM");

    /** Only crosses trade this stock, so that their sides trade with nothing but each other. */
    static final Instrument CROSSED_STOCK = Instrument.parse("KO");

    static final Instrument BOND = Instrument.parse("CORP:037833AL4");
    static final List<Instrument> ALL = List.of(CALL, HIGHER_CALL, INDEX_CALL, FLEX, STOCK, CROSSED_STOCK, BOND);

    long price() {
        return CENT * (500 + 5L * run.between(-3, 3));
    }

    /** Returns a random quantity, which now and then breaks the risk limit. */
    long quantity() {
        return run.oneIn(25) ? 2 * Oms.MAX_QUANTITY : 100L * run.between(1, 9);
    }

    NewOrder order() {
        NewOrder order = single();
        if (run.oneIn(10) && run.venueType != VenueType.CGW_BONDS) {
            order.timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL);
        } else if (run.oneIn(4) && run.venueType.hasGoodTillCancel()) {
            order.timeInForce(TimeInForce.GOOD_TILL_CANCEL);
        }
        return order;
    }

    NewOrder floorOrder() {
        NewOrder order = single().instruction(Instruction.OPEN_OUTCRY);
        return run.oneIn(2) ? order : order.instrument(FLEX).priceType(PriceType.PERCENT_OF_UNDERLYING);
    }

    ComplexOrder spread() {
        return new ComplexOrder()
                .quantity(quantity())
                .netPrice(price())
                .capacity(Capacity.CUSTOMER)
                .leg(CALL, Side.BUY, 1, OpenClose.OPEN)
                .leg(HIGHER_CALL, Side.SELL, run.between(1, 2), OpenClose.OPEN);
    }

    Cross cross(String buyer, String seller) {
        long price = price();
        Cross cross = new Cross().quantity(quantity());
        if (!run.venueType.tradesOptions()) {
            return cross.crossType(Cross.Type.IMMEDIATE)
                    .instrument(CROSSED_STOCK)
                    .side(party(new NewOrder().side(Side.BUY).limit(price), buyer, Capacity.AGENCY))
                    .side(party(new NewOrder().side(Side.SELL).limit(price), seller, Capacity.AGENCY));
        }
        cross.crossType(
                run.venueType == VenueType.CGW_OPTIONS ? Cross.Type.FACILITATION : Cross.Type.PRICE_IMPROVEMENT);
        if (run.oneIn(2)) {
            NewOrder buy = new NewOrder().side(Side.BUY).price(price).openClose(OpenClose.OPEN);
            NewOrder sell = new NewOrder().side(Side.SELL).price(price).openClose(OpenClose.OPEN);
            return cross.instrument(CALL)
                    .side(party(buy, buyer, Capacity.CUSTOMER))
                    .side(party(sell, seller, Capacity.FIRM));
        }
        return cross.leg(CALL, Side.BUY, 1, OpenClose.OPEN, OpenClose.OPEN)
                .leg(HIGHER_CALL, Side.SELL, 2, OpenClose.OPEN, OpenClose.OPEN)
                .side(party(new ComplexOrder().netPrice(price), buyer, Capacity.CUSTOMER))
                .side(party(new ComplexOrder().netPrice(-price), seller, Capacity.FIRM));
    }

    FloorCross floorCross(String tradeId) {
        return new FloorCross()
                .instrument(CALL)
                .side(side())
                .quantity(quantity())
                .price(price())
                .capacity(Capacity.CUSTOMER)
                .openClose(OpenClose.OPEN)
                .tradeId(tradeId)
                .contraId("M02");
    }

    MassCancel massCancel() {
        MassCancel cancel = new MassCancel().scope(MassCancel.Scope.SESSION);
        return switch (run.venueType) {
            case CGW_OPTIONS -> cancel.scope(MassCancel.Scope.FIRM).selection(MassCancel.Selection.ALL_BUT_GTC_GTX_AON);
            case PILLAR_OPTIONS -> cancel.selection(MassCancel.Selection.ALL_BUT_GTC);
            case UTP -> cancel.selection(MassCancel.Selection.ALL_BUT_CLOSING);
            default -> cancel;
        };
    }

    BulkQuote quotes() {
        BulkQuote quotes = new BulkQuote();
        for (Option series : run.oneIn(3) ? List.of(INDEX_CALL) : List.of(CALL, HIGHER_CALL)) {
            for (Side side : run.oneIn(2) ? List.of(Side.BUY, Side.SELL) : List.of(side())) {
                quotes.add(series, side, price() + (side == Side.BUY ? -10 : 10) * CENT, run.oneIn(8) ? 0 : quantity());
            }
        }
        return quotes;
    }

    QuoteTakedown takedown() {
        return switch (run.between(0, 5)) {
            case 0 -> new QuoteTakedown().all(true);
            case 1 -> new QuoteTakedown().underlying(underlying());
            case 2 -> new QuoteTakedown().underlying("MSFT").group(1);
            default -> new QuoteTakedown().instrument(run.pick(List.of(CALL, HIGHER_CALL, INDEX_CALL)));
        };
    }

    RiskConfigure riskLimit() {
        return new RiskConfigure()
                .underlying(underlying())
                .limitType(RiskConfigure.LimitType.VOLUME)
                .limit(run.oneIn(4) ? 500 : 20_000)
                .enable(true);
    }

    String underlying() {
        return run.venueType == VenueType.QUOTES && run.oneIn(3) ? "SPY" : "MSFT";
    }

    private NewOrder single() {
        NewOrder order = new NewOrder().side(side()).quantity(quantity()).limit(price());
        return run.venueType.tradesOptions()
                ? order.instrument(CALL).capacity(Capacity.CUSTOMER).openClose(OpenClose.OPEN)
                : order.instrument(run.venueType == VenueType.CGW_BONDS ? BOND : STOCK)
                        .capacity(Capacity.AGENCY);
    }

    private Side side() {
        return run.oneIn(2) ? Side.BUY : Side.SELL;
    }

    private <R extends OrderRequest<R>> R party(R side, String id, Capacity capacity) {
        side.clientOrderId(id).capacity(capacity);
        return run.venueType == VenueType.CGW_OPTIONS ? side.clearingFirm("0123") : side;
    }
}
