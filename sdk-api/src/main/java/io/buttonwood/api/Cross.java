package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/**
 * Two orders sent as a pair, to trade with each other. Each side becomes an order of its own, with its own id and
 * events. The first is the one that the venue exposes to the market, and the second is its contra.
 */
public final class Cross extends Request {
    /** How the venue handles the pair. */
    public enum Type {
        /** Trades at once, if the price allows. */
        IMMEDIATE,
        /** An auction in which the firm guarantees its customer's order. */
        FACILITATION,
        /** An auction that seeks a better price. */
        PRICE_IMPROVEMENT,
        /** An all-or-none auction against a solicited contra. */
        SOLICITATION,
        /** The option part of a qualified contingent trade. */
        QUALIFIED_CONTINGENT
    }

    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.CROSS_TYPE,
            Field.DESTINATION,
            Field.LOCATE_BROKER,
            Field.TAGS,
            Field.INSTRUMENT,
            Field.LEGS,
            Field.QUANTITY,
            Field.SIDES,
            Field.INSTRUCTIONS,
            Field.PEG,
            Field.TRADING_SESSIONS,
            Field.TIME_IN_FORCE,
            Field.TRADER,
            Field.DIRECTED_TO,
            Field.BILL_TO,
            Field.CONTRA_BILL_TO,
            Field.SURRENDER_PERCENT);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public Cross() {
        super(FIELDS);
    }

    /** Sets the session to send on. It is optional if a route matches, or only one session takes such requests. */
    public Cross session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets the id of the whole cross, which must be unused. Left out or empty, it is generated, as each side's is. */
    public Cross clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Sets how the venue handles the pair. It is required. */
    public Cross crossType(Type type) {
        fields().setNumber(Field.CROSS_TYPE, type.ordinal());
        return this;
    }

    /** Returns how the venue handles the pair, or null if it is not set. */
    public @Nullable Type crossType() {
        return (Type) fields().choice(Field.CROSS_TYPE);
    }

    /** Sets the instrument to cross. A cross has either an instrument or legs. */
    public Cross instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

    /** Returns the instrument, or null if it is not set, as on a cross with legs. */
    public @Nullable Instrument instrument() {
        return fields().instrument();
    }

    /** Adds a leg as the first side trades it. The second side trades the opposite. */
    public Cross leg(Instrument instrument, Side side, long ratio, OpenClose openClose, OpenClose contraOpenClose) {
        legs().setNumber(
                        ComplexOrder.addLeg(legs(), instrument, side, ratio, openClose),
                        Field.CONTRA_OPEN_CLOSE,
                        contraOpenClose.ordinal());
        return this;
    }

    /** Returns the legs as the first side trades them. A cross of one instrument has none. */
    public Rows legs() {
        return fields().rows(Field.LEGS);
    }

    /** Adds an instruction, for both sides. */
    public Cross instruction(Instruction instruction) {
        fields().include(Field.INSTRUCTIONS, instruction);
        return this;
    }

    /** Returns whether the cross has this instruction. */
    public boolean has(Instruction instruction) {
        return fields().includes(Field.INSTRUCTIONS, instruction);
    }

    /** Sets the market price at which to cross, within the sides' limit. */
    public Cross peg(Peg peg) {
        fields().setNumber(Field.PEG, peg.ordinal());
        return this;
    }

    /** Returns the market price at which to cross, or null if it is not set. */
    public @Nullable Peg peg() {
        return (Peg) fields().choice(Field.PEG);
    }

    /** Sets the time in force. Left out, it is the one that the venue uses for a cross. */
    public Cross timeInForce(TimeInForce timeInForce) {
        fields().setNumber(Field.TIME_IN_FORCE, timeInForce.ordinal());
        return this;
    }

    /** Adds a part of the day in which the cross works. See {@link OrderRequest#tradingSession}. */
    public Cross tradingSession(TradingSession part) {
        fields().include(Field.TRADING_SESSIONS, part);
        return this;
    }

    /** Sets the desk or person within the firm. See {@link OrderRequest#trader(CharSequence)}. */
    public Cross trader(CharSequence trader) {
        fields().setText(Field.TRADER, trader);
        return this;
    }

    /** Sets the market maker who is to have preference. */
    public Cross directedTo(CharSequence directedTo) {
        fields().setText(Field.DIRECTED_TO, directedTo);
        return this;
    }

    /** Sets the firm that gets the venue's credits for the first side. */
    public Cross billTo(CharSequence billTo) {
        fields().setText(Field.BILL_TO, billTo);
        return this;
    }

    /** Sets the firm that gets the venue's credits for the second side. */
    public Cross contraBillTo(CharSequence contraBillTo) {
        fields().setText(Field.CONTRA_BILL_TO, contraBillTo);
        return this;
    }

    /** Sets the percentage of its guaranteed share of an auction that the second side will give up. */
    public Cross surrenderPercent(long percent) {
        fields().setNumber(Field.SURRENDER_PERCENT, percent);
        return this;
    }

    /** Sets the market or strategy that a broker should route to, by the broker's name for it. */
    public Cross destination(CharSequence destination) {
        fields().setText(Field.DESTINATION, destination);
        return this;
    }

    /** Sets the firm that has lent the stock for a short sale. */
    public Cross locateBroker(CharSequence locateBroker) {
        fields().setText(Field.LOCATE_BROKER, locateBroker);
        return this;
    }

    /** Adds a field of the broker's own. See {@link OrderRequest#tag}. */
    public Cross tag(int number, CharSequence value) {
        fields().addTag(number, value);
        return this;
    }

    /** Sets the quantity of each side, in shares, contracts or whole spreads. */
    public Cross quantity(long quantity) {
        fields().setNumber(Field.QUANTITY, quantity);
        return this;
    }

    /** Returns the quantity of each side, or {@link Fields#ABSENT} if it is not set. */
    public long quantity() {
        return fields().number(Field.QUANTITY);
    }

    /**
     * Adds a side, by copying the values that belong to one side: id, side, type, price, capacity, account, clearing
     * and so on. For a cross with legs, pass a {@link ComplexOrder} that has no legs, with the net price that this side
     * pays.
     *
     * @throws IllegalArgumentException if it has a value that belongs to the whole cross, or to no cross
     */
    public Cross side(OrderRequest<?> side) {
        for (Field field = side.fields().first();
                field != null;
                field = side.fields().after(field)) {
            if (!Field.SIDES.columns().contains(field)) {
                throw new IllegalArgumentException(field.propertyName() + " is not a field of a cross's side");
            }
        }
        sides().add(side.fields());
        return this;
    }

    /** Returns the sides added so far, the exposed side first. */
    public Rows sides() {
        return fields().rows(Field.SIDES);
    }

    /** Fills {@code into} with the order that one side becomes, and returns it. The sides are numbered 0 and 1. */
    public NewOrder terms(int side, NewOrder into) {
        Fields terms = into.clear().fields();
        for (Field field = fields().first(); field != null; field = fields().after(field)) {
            if (field != Field.CLIENT_ORDER_ID && terms.allows(field)) {
                terms.copy(field, fields());
            }
        }
        sides().copyTo(side, terms);
        if (side == 1) {
            terms.setText(Field.BILL_TO, fields().text(Field.CONTRA_BILL_TO));
        }
        Rows legs = into.legs();
        for (int leg = 0; side == 1 && leg < legs.size(); leg++) {
            legs.setNumber(
                    leg, Field.SIDE, (legs.choice(leg, Field.SIDE) == Side.BUY ? Side.SELL : Side.BUY).ordinal());
            legs.setNumber(leg, Field.OPEN_CLOSE, legs.number(leg, Field.CONTRA_OPEN_CLOSE));
        }
        legs.remove(Field.CONTRA_OPEN_CLOSE);
        return into;
    }

    @Override
    public Cross clear() {
        fields().clear();
        return this;
    }
}
