package io.buttonwood.api;

/** An operator changed a session or an order. Any events about the order follow this one. */
public interface OperatorActed extends Event {
    /** What an operator can do. */
    enum Action {
        LOG_OUT,
        LOG_ON,
        SET_NEXT_OUTBOUND,
        SET_NEXT_INBOUND,
        RESOLVE_ORDER,
        ADD_FILL,
        SET_TRADING_DAY
    }

    /** Returns what the operator did. */
    Action action();

    /** Returns the values that the operator gave, in words. */
    String detail();

    @Override
    OperatorActed copy();
}
