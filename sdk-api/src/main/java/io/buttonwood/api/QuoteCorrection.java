package io.buttonwood.api;

/** The venue changed a {@link QuoteFill}'s price or quantity. */
public interface QuoteCorrection extends QuoteExecution {
    /** Returns the fill's quantity before the correction, or {@link Fields#ABSENT} if the fill is unknown. */
    long previousQuantity();

    /** Returns the fill's price before the correction, or {@link Price#NONE} if it is unknown. */
    long previousPrice();

    @Override
    QuoteCorrection copy();
}
