package io.buttonwood.api;

/** An operator changed a session or an order. Any events of the order follow this one. */
public interface OperatorActed extends Event {
    /** What was done. */
    enum Action {
        LOG_OUT,
        LOG_ON,
        SET_NEXT_OUTBOUND,
        SET_NEXT_INBOUND,
        RESOLVE_ORDER,
        ADD_FILL,
        SET_TRADING_DAY
    }

    Action action();

    /** With which values, in words. */
    String detail();

    @Override
    OperatorActed copy();
}
