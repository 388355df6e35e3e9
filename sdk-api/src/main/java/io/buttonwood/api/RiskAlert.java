package io.buttonwood.api;

/** A risk limit at the venue was breached. The underlying is off until a {@link RiskConfigure} enables it. */
public interface RiskAlert extends Event {
    /** Returns the underlying whose limit was breached, or empty if the alert is about all underlyings. */
    String underlying();

    /** Returns the group of series, or 0 if the alert names none. An alert may come once for each group. */
    long group();

    @Override
    RiskAlert copy();
}
