package io.buttonwood.api;

/** A handling instruction. An order can have several; a dialect refuses any that it cannot carry. */
public enum Instruction {
    /** The broker may choose time and price. */
    NOT_HELD,
    HELD,
    ALL_OR_NONE,
    /** Never trade on arrival. */
    ADD_LIQUIDITY_ONLY,
    /** Do not adjust the quantity for a stock dividend or split. */
    DO_NOT_INCREASE,
    /** Do not adjust the price for a cash dividend. */
    DO_NOT_REDUCE,
    /** The sender has already swept better protected quotes. */
    INTERMARKET_SWEEP,
    /** The sender has also swept protected quotes at the order's own price. */
    TRADE_AT_SWEEP,
    /** Trade on this venue only, and respect other markets' quotes. */
    DO_NOT_ROUTE,
    /** Execute automatically, and never by hand on the floor. */
    AUTO_EXECUTE,
    /** Trade only in the closing auction, against an imbalance. */
    CLOSING_OFFSET,
    /** Offer hidden price improvement, of the peg offset, to retail orders only. */
    RETAIL_PROVIDER,
    /** A retail order that trades only with retail providers. */
    RETAIL_ONLY,
    /** A retail order that trades with retail providers and the book, and routes unless told not to. */
    RETAIL,
    /** On an immediate-or-cancel order: route, but only to markets that answer at once. */
    ROUTE_IMMEDIATE,
    /** Route one price level at a time. */
    INSIDE_LIMIT,
    /** Route to a market that locks the resting order. */
    ROUTE_IF_LOCKED,
    /** Where it would lock another market, rest hidden and do not cancel. */
    BLIND,
    /** Where it would lock another market or take liquidity, show a price a tick away and do not cancel. */
    REPRICE,
    /** With {@link #REPRICE}: report each change of the displayed price. */
    REPORT_REPRICING,
    /** Cancel sooner than trade with hidden interest. */
    DISPLAYED_ONLY,
    /** Never display, and rank behind displayed and reserve orders. */
    PASSIVE_LIQUIDITY,
    /** Trade only with orders that are about to be routed away. */
    TRACKING,
    /** Use the discretion on this venue only. */
    PASSIVE_DISCRETION,
    /** Do not trade with midpoint orders. */
    AVOID_MIDPOINT,
    /** Do not route to dark pools' indications of interest. */
    AVOID_INDICATIONS,
    /** Show the firm's id in market data. */
    ATTRIBUTED,
    /** On a short sale: reject it under Rule 201, where the venue would otherwise reprice it. */
    REJECT_IF_RESTRICTED,
    /** One side of a registered market maker's quote. */
    MARKET_MAKER_QUOTE,
    /** On a cross: rest what the book's own orders left untraded. */
    POST_REMAINDER,
    /** Start an auction for this complex order. */
    COMPLEX_AUCTION,
    /** Keep this complex order a tick better than the markets in its legs. */
    IMPROVE_ON_LEGS,
    /** Show the order to the venue's members before routing it. */
    EXPOSE,
    /** With {@link #EXPOSE}: show its capacity too. */
    EXPOSE_CAPACITY,
    /** With {@link #EXPOSE}: show the firm's id too. */
    EXPOSE_FIRM,
    /** Do not expose the order, where that is the session's default at the venue. */
    DO_NOT_EXPOSE,
    /** Trade with the orders in the book that stand ahead of a floor trade. See {@link NewOrder#clearTheBook}. */
    CLEAR_THE_BOOK,
    /** Trade only in an auction, against an imbalance. */
    IMBALANCE_OFFSET,
    /** Cancel where the venue would otherwise reprice it. */
    CANCEL_INSTEAD_OF_REPRICE,
    /** With {@link #REPRICE}: once it rests, reprice it once, and cancel it the next time. */
    REPRICE_ONCE,
    /** Trade this complex order only with others, and never with the markets in its legs. */
    COMPLEX_ONLY,
    /** Prevent self-trades across the whole firm, and not only within the order's trader. */
    SELF_TRADE_FIRM_WIDE,
    /** Bill it as a retail order. It trades like any other. */
    RETAIL_BILLING,
    /** Pass it straight to an alternative trading system. */
    ROUTE_TO_ATS,
    /** On a hidden order: trade with an add-liquidity-only order that locks it, as the taker. */
    TAKE_IF_LOCKED,
    /** Cancel where the venue would otherwise reprice it to a limit up or limit down band. */
    CANCEL_AT_PRICE_BAND,
    /** On a primary peg: go unseen as far as the midpoint. */
    DISCRETIONARY_PEG,
    /** The issuer's own sale in the auction of a direct listing. */
    DIRECT_OFFERING,
    /** On a cross: settle today. */
    CASH_SETTLEMENT,
    /** First try the venue's sister markets at the midpoint. */
    MIDPOINT_PING,
    /** Look for the price improvement that is offered to retail orders. */
    RETAIL_SEEKING,
    /** Announce the order to the crowd. It trades only by {@link FloorTrade}, once an official has approved it. */
    OPEN_OUTCRY,
    /** On the floor: close out a worthless option, at a cent or less. */
    CABINET,
    /** On the floor: the order comes with a hedge that the crowd may share. */
    TIED_HEDGE
}
