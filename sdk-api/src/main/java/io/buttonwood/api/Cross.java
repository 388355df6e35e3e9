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

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public Cross() {
        super(FIELDS);
    }

    /** The session to send on. Optional where routes or the type of request leave no doubt. */
    public Cross session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** The id of the cross as a whole, which must be unused. Left out or empty, one is generated, as for each side. */
    public Cross clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Required. */
    public Cross crossType(Type type) {
        fields().setNumber(Field.CROSS_TYPE, type.ordinal());
        return this;
    }

    public @Nullable Type crossType() {
        return (Type) fields().choice(Field.CROSS_TYPE);
    }

    /** Give this, or legs. */
    public Cross instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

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

    /** As the first side trades them. Empty on a cross of one instrument. */
    public Rows legs() {
        return fields().rows(Field.LEGS);
    }

    /** Adds an instruction, for both sides. */
    public Cross instruction(Instruction instruction) {
        fields().include(Field.INSTRUCTIONS, instruction);
        return this;
    }

    public boolean has(Instruction instruction) {
        return fields().includes(Field.INSTRUCTIONS, instruction);
    }

    /** Crosses at a market price, within the sides' limit. */
    public Cross peg(Peg peg) {
        fields().setNumber(Field.PEG, peg.ordinal());
        return this;
    }

    public @Nullable Peg peg() {
        return (Peg) fields().choice(Field.PEG);
    }

    /** Left out, it is the venue's own for a cross. */
    public Cross timeInForce(TimeInForce timeInForce) {
        fields().setNumber(Field.TIME_IN_FORCE, timeInForce.ordinal());
        return this;
    }

    /** See {@link OrderRequest#tradingSession}. */
    public Cross tradingSession(TradingSession part) {
        fields().include(Field.TRADING_SESSIONS, part);
        return this;
    }

    /** See {@link OrderRequest#trader(CharSequence)}. */
    public Cross trader(CharSequence trader) {
        fields().setText(Field.TRADER, trader);
        return this;
    }

    /** The market maker who is to have preference. */
    public Cross directedTo(CharSequence directedTo) {
        fields().setText(Field.DIRECTED_TO, directedTo);
        return this;
    }

    /** The firm that is to have the venue's credits for the first side. */
    public Cross billTo(CharSequence billTo) {
        fields().setText(Field.BILL_TO, billTo);
        return this;
    }

    /** Likewise for the second side. */
    public Cross contraBillTo(CharSequence contraBillTo) {
        fields().setText(Field.CONTRA_BILL_TO, contraBillTo);
        return this;
    }

    /** The percentage of its guaranteed share of an auction that the second side will give up. */
    public Cross surrenderPercent(long percent) {
        fields().setNumber(Field.SURRENDER_PERCENT, percent);
        return this;
    }

    /** See {@link OrderRequest#destination(CharSequence)}. */
    public Cross destination(CharSequence destination) {
        fields().setText(Field.DESTINATION, destination);
        return this;
    }

    /** See {@link NewOrder#locateBroker}. */
    public Cross locateBroker(CharSequence locateBroker) {
        fields().setText(Field.LOCATE_BROKER, locateBroker);
        return this;
    }

    /** See {@link OrderRequest#tag}. */
    public Cross tag(int number, CharSequence value) {
        fields().addTag(number, value);
        return this;
    }

    /** Of each side: shares, contracts or whole spreads. */
    public Cross quantity(long quantity) {
        fields().setNumber(Field.QUANTITY, quantity);
        return this;
    }

    public long quantity() {
        return fields().number(Field.QUANTITY);
    }

    /**
     * Adds a side, with a copy of the values that are its own: id, side, type, price, capacity, account, clearing and
     * so on. With legs, give a {@link ComplexOrder} that has none, and the net price as that side pays it.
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

    /** Those added so far, the exposed one first. */
    public Rows sides() {
        return fields().rows(Field.SIDES);
    }

    /** Fills in one side as the order that it becomes. Side 0 is the first. */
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
