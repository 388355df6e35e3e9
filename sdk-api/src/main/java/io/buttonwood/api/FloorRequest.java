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

    /** The option that traded. */
    public final R instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return self();
    }

    /** Ours. */
    public final R side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return self();
    }

    /** The {@link Price} that was agreed. */
    public final R price(long price) {
        fields().setNumber(Field.PRICE, price);
        return self();
    }

    public final R openClose(OpenClose openClose) {
        fields().setNumber(Field.OPEN_CLOSE, openClose.ordinal());
        return self();
    }

    /** See {@link NewOrder#multiplier(long)}. */
    public final R multiplier(long multiplier) {
        fields().setNumber(Field.MULTIPLIER, multiplier);
        return self();
    }

    /** The id that both sides give the trade. Required. */
    public final R tradeId(CharSequence tradeId) {
        fields().setText(Field.TRADE_ID, tradeId);
        return self();
    }

    /** The venue's id for the other side. Required. */
    public final R contraId(CharSequence contraId) {
        fields().setText(Field.CONTRA_ID, contraId);
        return self();
    }

    /** OPRA's codes for the trade, with spaces between them. */
    public final R tradeCondition(CharSequence tradeCondition) {
        fields().setText(Field.TRADE_CONDITION, tradeCondition);
        return self();
    }

    /** Whether the trade is one leg of several. */
    public final R partOfSpread(boolean partOfSpread) {
        fields().setNumber(Field.PART_OF_SPREAD, partOfSpread ? 1 : 0);
        return self();
    }

    /** Whether it qualifies for the venue's CAP strategy. */
    public final R capStrategy(boolean capStrategy) {
        fields().setNumber(Field.CAP_STRATEGY, capStrategy ? 1 : 0);
        return self();
    }
}
