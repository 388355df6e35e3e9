package io.buttonwood.api;

/**
 * Our side of a trade that was agreed on the floor.
 *
 * @param <R> the subclass, which each setter returns
 */
public abstract class FloorRequest<R extends FloorRequest<R>> extends OrderRequest<R> {
    private static final FieldSet FIELDS = SHARED.with(
            Field.INSTRUMENT,
            Field.SIDE,
            Field.PRICE,
            Field.OPEN_CLOSE,
            Field.MULTIPLIER,
            Field.TRADE_ID,
            Field.CONTRA_ID,
            Field.TRADE_CONDITION,
            Field.PART_OF_SPREAD,
            Field.CAP_STRATEGY);

    FloorRequest() {
        super(FIELDS);
    }

    /** Sets the option that traded. */
    public final R instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return self();
    }

    /** Sets our side of the trade. */
    public final R side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return self();
    }

    /** Sets the {@link Price} that was agreed. */
    public final R price(long price) {
        fields().setNumber(Field.PRICE, price);
        return self();
    }

    /** Sets whether an option trade opens or closes a position. */
    public final R openClose(OpenClose openClose) {
        fields().setNumber(Field.OPEN_CLOSE, openClose.ordinal());
        return self();
    }

    /** Sets the number of shares in one option contract, where it is not 100. */
    public final R multiplier(long multiplier) {
        fields().setNumber(Field.MULTIPLIER, multiplier);
        return self();
    }

    /** Sets the id that both sides give the trade. It is required. */
    public final R tradeId(CharSequence tradeId) {
        fields().setText(Field.TRADE_ID, tradeId);
        return self();
    }

    /** Sets the venue's id for the other side. It is required. */
    public final R contraId(CharSequence contraId) {
        fields().setText(Field.CONTRA_ID, contraId);
        return self();
    }

    /** Sets OPRA's condition codes for the trade, with spaces between them. */
    public final R tradeCondition(CharSequence tradeCondition) {
        fields().setText(Field.TRADE_CONDITION, tradeCondition);
        return self();
    }

    /** Sets whether the trade is one leg of several. */
    public final R partOfSpread(boolean partOfSpread) {
        fields().setNumber(Field.PART_OF_SPREAD, partOfSpread ? 1 : 0);
        return self();
    }

    /** Sets whether the trade qualifies for the venue's CAP strategy. */
    public final R capStrategy(boolean capStrategy) {
        fields().setNumber(Field.CAP_STRATEGY, capStrategy ? 1 : 0);
        return self();
    }
}
