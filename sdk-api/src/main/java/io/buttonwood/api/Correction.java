package io.buttonwood.api;

/** The venue changed a fill's price or quantity. A closed order stays closed. */
public interface Correction extends Execution {
    /** The {@link #execId()} of the fill. */
    CharSequence originalExecId();

    /** The fill's quantity until now, or {@link Fields#ABSENT} if the fill is not in the ledger. */
    long previousQuantity();

    /** The fill's price until now. */
    long previousPrice();

    @Override
    Correction copy();
}
