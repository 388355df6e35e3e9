package io.buttonwood.api;

/** The venue changed a {@link QuoteFill}'s price or quantity. */
public interface QuoteCorrection extends QuoteExecution {
    /** The fill's quantity until now, or {@link Fields#ABSENT} if the fill is not in the ledger. */
    long previousQuantity();

    /** The fill's price until now. */
    long previousPrice();

    @Override
    QuoteCorrection copy();
}
