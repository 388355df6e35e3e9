package io.buttonwood.api;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A value that a request can hold. */
// The journal stores the ordinals of this enum and of those it names: add constants at the end only.
public enum Field {
    SESSION(Kind.TEXT),
    CLIENT_ORDER_ID(Kind.TEXT),
    ORIGINAL_CLIENT_ORDER_ID(Kind.TEXT),
    INSTRUMENT(Kind.INSTRUMENT),
    SIDE(Kind.CHOICE, Side.values()),
    QUANTITY(Kind.NUMBER),
    ORDER_TYPE(Kind.CHOICE, OrderType.values()),
    PRICE(Kind.PRICE),
    STOP_PRICE(Kind.PRICE),
    TIME_IN_FORCE(Kind.CHOICE, TimeInForce.values()),
    EXPIRE_DATE(Kind.DATE),
    EXPIRE_TIME(Kind.TIME),
    DISPLAY_QUANTITY(Kind.NUMBER),
    MIN_QUANTITY(Kind.NUMBER),
    INSTRUCTIONS(Kind.CHOICES, Instruction.values()),
    CAPACITY(Kind.CHOICE, Capacity.values()),
    OPEN_CLOSE(Kind.CHOICE, OpenClose.values()),
    ACCOUNT(Kind.TEXT),
    DESTINATION(Kind.TEXT),
    LOCATE_REQUIRED(Kind.FLAG),
    USER_REF(Kind.NUMBER),
    TEXT(Kind.TEXT),
    TAGS(Kind.TAGS),
    PEG(Kind.CHOICE, Peg.values()),
    PEG_OFFSET(Kind.PRICE),
    MIN_TRIGGER_QUANTITY(Kind.NUMBER),
    SELF_TRADE_PREVENTION(Kind.CHOICE, SelfTradePrevention.values()),
    SELF_TRADE_ID(Kind.TEXT),
    CLEARING_FIRM(Kind.TEXT),
    TRADER(Kind.TEXT),
    REDUCE_ONLY(Kind.FLAG),
    ACTION(Kind.CHOICE, MassCancel.Action.values()),
    SCOPE(Kind.CHOICE, MassCancel.Scope.values()),
    SELECTION(Kind.CHOICE, MassCancel.Selection.values()),
    QUOTE_ID(Kind.NUMBER),
    SERIES_INDEX(Kind.NUMBER),
    QUOTE_TYPE(Kind.CHOICE, QuoteType.values()),
    QUOTES(List.of(INSTRUMENT, SERIES_INDEX, SIDE, PRICE, QUANTITY, QUOTE_TYPE)),
    UNDERLYING(Kind.TEXT),
    GROUP(Kind.NUMBER),
    ALL(Kind.FLAG),
    LIMIT_TYPE(Kind.CHOICE, RiskConfigure.LimitType.values()),
    LIMIT(Kind.NUMBER),
    ENABLE(Kind.FLAG),
    CLEARING_ACCOUNT(Kind.TEXT),
    CLEARING_DATA(Kind.TEXT),
    MARKET_MAKER_ID(Kind.TEXT),
    FAST(Kind.FLAG),
    NET_PRICE(Kind.PRICE),
    RATIO(Kind.NUMBER),
    LEG_ID(Kind.TEXT),
    CONTRA_OPEN_CLOSE(Kind.CHOICE, OpenClose.values()),
    MULTIPLIER(Kind.NUMBER),
    LEGS(List.of(INSTRUMENT, SIDE, RATIO, OPEN_CLOSE, LEG_ID, CONTRA_OPEN_CLOSE, MULTIPLIER, PRICE)),
    CROSS_TYPE(Kind.CHOICE, Cross.Type.values()),
    SIDES(List.of(
            CLIENT_ORDER_ID,
            SIDE,
            ORDER_TYPE,
            PRICE,
            NET_PRICE,
            CAPACITY,
            OPEN_CLOSE,
            ACCOUNT,
            CLEARING_FIRM,
            CLEARING_ACCOUNT,
            CLEARING_DATA,
            MARKET_MAKER_ID,
            USER_REF)),
    TRADING_SESSIONS(Kind.CHOICES, TradingSession.values()),
    EFFECTIVE_TIME(Kind.TIME),
    DISCRETION_OFFSET(Kind.PRICE),
    DISPLAY_RANGE(Kind.NUMBER),
    PRIMARY_ROUTING(Kind.CHOICE, PrimaryRouting.values()),
    PRICE_TYPE(Kind.CHOICE, PriceType.values()),
    DIRECTED_TO(Kind.TEXT),
    TRADE_ID(Kind.TEXT),
    ALLOCATIONS(Kind.ROWS),
    CONTRA_ID(Kind.TEXT),
    TRADE_CONDITION(Kind.TEXT),
    PART_OF_SPREAD(Kind.FLAG),
    CAP_STRATEGY(Kind.FLAG),
    AUCTION_ID(Kind.TEXT),
    BILL_TO(Kind.TEXT),
    CONTRA_BILL_TO(Kind.TEXT),
    SURRENDER_PERCENT(Kind.NUMBER),
    LOCATE_BROKER(Kind.TEXT),
    DELTA(Kind.PRICE),
    STOCK_PRICE(Kind.PRICE),
    STOCK_QUANTITY(Kind.NUMBER),
    PACKAGE_ID(Kind.NUMBER),
    FLOOR_ORDER_ID(Kind.TEXT),
    CONDITION(Kind.CHOICE, FloorTrade.Condition.values()),
    STRIKE(Kind.PRICE),
    REFERENCE_PRICE(Kind.PRICE),
    PARTY(Kind.CHOICE, Allocation.Party.values()),
    STRATEGY_ID(Kind.TEXT),
    RESUME(Kind.FLAG);

    /** How a value is held. All kinds but text, instrument, tags and rows are read with {@link Fields#number}. */
    public enum Kind {
        NUMBER,
        /** A {@link Price}. */
        PRICE,
        /** Epoch nanoseconds. */
        TIME,
        /** The digits {@code yyyymmdd}. */
        DATE,
        /** 1 or 0. */
        FLAG,
        /** An enum's ordinal. */
        CHOICE,
        /** A bit for each ordinal. */
        CHOICES,
        TEXT,
        INSTRUMENT,
        TAGS,
        /** A repeating group: see {@link Rows}. */
        ROWS
    }

    private static final Field[] VALUES = values();

    /** The columns of ALLOCATIONS, whose constant cannot name the fields that are declared after it. */
    private static final List<Field> SHARES = List.of(
            QUANTITY,
            CAPACITY,
            OPEN_CLOSE,
            CLEARING_FIRM,
            CLEARING_DATA,
            MARKET_MAKER_ID,
            SIDE,
            PARTY,
            CONTRA_ID,
            ACCOUNT,
            CLEARING_ACCOUNT,
            STRATEGY_ID);

    private final Kind kind;
    private final String propertyName;

    @SuppressWarnings("ImmutableEnumChecker") // List.of, holding enum constants
    private final List<Enum<?>> choices;

    @SuppressWarnings("ImmutableEnumChecker") // the same, never handed out
    private final Enum<?>[] byOrdinal;

    @SuppressWarnings("ImmutableEnumChecker") // List.of, holding enum constants
    private final List<Field> columns;

    Field(Kind kind, Enum<?>... choices) {
        this(kind, List.of(choices), List.of());
    }

    /** Makes a repeating group. A column may be of any kind but TAGS and ROWS. */
    Field(List<Field> columns) {
        this(Kind.ROWS, List.of(), columns);
    }

    Field(Kind kind, List<Enum<?>> choices, List<Field> columns) {
        this.kind = kind;
        this.choices = choices;
        this.byOrdinal = choices.toArray(new Enum<?>[0]);
        this.columns = columns;
        this.propertyName = Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    static Field at(int ordinal) {
        return VALUES[ordinal];
    }

    Enum<?> choiceAt(long ordinal) {
        return byOrdinal[(int) ordinal];
    }

    static int count() {
        return VALUES.length;
    }

    /** Returns how the field's value is held. */
    public Kind kind() {
        return kind;
    }

    /** Returns the field's name in Java, in files and in errors, such as {@code clientOrderId}. */
    public String propertyName() {
        return propertyName;
    }

    /** Returns the constants that the field can hold. The list is empty unless the kind is CHOICE or CHOICES. */
    public List<Enum<?>> choices() {
        return choices;
    }

    /** Returns the fields that each row may have. The list is empty unless the kind is ROWS. */
    public List<Field> columns() {
        return this == ALLOCATIONS ? SHARES : columns;
    }
}
