package io.buttonwood.api;

/** A risk limit at the venue was breached. The underlying is off until a {@link RiskConfigure} enables it. */
public interface RiskAlert extends Event {
    /** Empty if it is about all. */
    String underlying();

    /** 0 if it names none. An alert may come once for each group. */
    long group();

    @Override
    RiskAlert copy();
}
