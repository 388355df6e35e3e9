package io.buttonwood.api;

/** The venue changed a fill's price or quantity. A closed order stays closed. */
public interface Correction extends Execution {
    /** Returns the {@link #execId()} of the fill that was corrected. */
    CharSequence originalExecId();

    /** Returns the fill's quantity before the correction, or {@link Fields#ABSENT} if the fill is unknown. */
    long previousQuantity();

    /** Returns the fill's price before the correction, or {@link Price#NONE} if it is unknown. */
    long previousPrice();

    @Override
    Correction copy();
}
