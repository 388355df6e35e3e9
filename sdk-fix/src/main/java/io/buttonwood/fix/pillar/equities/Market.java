package io.buttonwood.fix.pillar.equities;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Peg;

/** The five markets, and what each one's column of the tables allows. */
enum Market {
    NYSE("XNYS"),
    AMERICAN("XASE"),
    NATIONAL("XCIS"),
    ARCA("ARCX"),
    TEXAS("XCHI");

    final String mic;

    /** The rule to cite for something that only other markets have. */
    final String notSupported;

    Market(String mic) {
        this.mic = mic;
        this.notSupported = "is not supported on " + mic;
    }

    boolean offers(Instruction instruction) {
        return switch (instruction) {
            case ADD_LIQUIDITY_ONLY,
                    INTERMARKET_SWEEP,
                    TRADE_AT_SWEEP,
                    DO_NOT_ROUTE,
                    REPRICE,
                    ROUTE_IMMEDIATE,
                    INSIDE_LIMIT,
                    ROUTE_IF_LOCKED,
                    PASSIVE_LIQUIDITY,
                    AVOID_INDICATIONS,
                    CANCEL_INSTEAD_OF_REPRICE,
                    SELF_TRADE_FIRM_WIDE,
                    ROUTE_TO_ATS,
                    TAKE_IF_LOCKED,
                    MIDPOINT_PING -> true;
            case TRACKING, MARKET_MAKER_QUOTE, ATTRIBUTED, CANCEL_AT_PRICE_BAND -> this != NYSE;
            case CLOSING_OFFSET, IMBALANCE_OFFSET -> this != NATIONAL;
            case RETAIL_BILLING -> this != TEXAS;
            case RETAIL_ONLY, DIRECT_OFFERING -> this == NYSE;
            case RETAIL, RETAIL_SEEKING -> this == NATIONAL;
            case RETAIL_PROVIDER -> this == NYSE || this == NATIONAL;
            case DISCRETIONARY_PEG -> this == AMERICAN || this == ARCA;
            case CASH_SETTLEMENT -> this == TEXAS;
            default -> false;
        };
    }

    boolean offers(Peg peg) {
        return switch (peg) {
            case MIDPOINT -> true;
            case PRIMARY, MARKET -> this != NYSE;
            case LAST_SALE -> this == NYSE;
        };
    }

    /** Returns whether the order goes to an algorithm, which is what a destination means on NYSE. */
    boolean isForAlgorithm(NewOrder order) {
        return this == NYSE && order.has(Field.DESTINATION);
    }

    /** Returns whether the order goes to an institutional broker, which is what a destination means on Texas. */
    boolean isForBroker(NewOrder order) {
        return this == TEXAS && order.has(Field.DESTINATION);
    }
}
