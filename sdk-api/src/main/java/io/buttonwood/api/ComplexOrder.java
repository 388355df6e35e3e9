package io.buttonwood.api;

/** A spread: several options that trade together, in ratio, at one net price. Its quantities count whole spreads. */
public final class ComplexOrder extends OrderRequest<ComplexOrder> {
    /** Creates an empty request, which can be reused after {@link #clear}. */
    public ComplexOrder() {
        super(SHARED.with(Field.DIRECTED_TO));
    }

    /** Sets the limit {@link Price}: above zero for a debit, and below for a credit, on every venue. */
    public ComplexOrder netPrice(long netPrice) {
        fields().setNumber(Field.NET_PRICE, netPrice);
        return this;
    }

    /** Sets the market maker who is to have preference. */
    public ComplexOrder directedTo(CharSequence directedTo) {
        fields().setText(Field.DIRECTED_TO, directedTo);
        return this;
    }

    /** Adds a leg. Its id is its position, counted from 1, unless one is set through {@link #legs()}. */
    public ComplexOrder leg(Instrument instrument, Side side, long ratio, OpenClose openClose) {
        addLeg(legs(), instrument, side, ratio, openClose);
        return this;
    }

    /** Prices the FLEX leg just added as a percentage of the underlying. The net price is then a percentage too. */
    public ComplexOrder percentOfUnderlying(long percentage) {
        legs().setNumber(legs().size() - 1, Field.PRICE, percentage);
        fields().setNumber(Field.PRICE_TYPE, PriceType.PERCENT_OF_UNDERLYING.ordinal());
        return this;
    }

    static int addLeg(Rows legs, Instrument instrument, Side side, long ratio, OpenClose openClose) {
        int leg = legs.add();
        legs.setInstrument(leg, instrument);
        legs.setNumber(leg, Field.SIDE, side.ordinal());
        legs.setNumber(leg, Field.RATIO, ratio);
        legs.setNumber(leg, Field.OPEN_CLOSE, openClose.ordinal());
        return leg;
    }
}
