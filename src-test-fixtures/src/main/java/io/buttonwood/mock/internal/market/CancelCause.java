package io.buttonwood.mock.internal.market;

/** Why the venue cancelled an order that no request named. */
public enum CancelCause {
    EXCHANGE("cancelled by the exchange"),
    NO_LIQUIDITY("not enough liquidity"),
    WOULD_TAKE("it would have taken liquidity"),
    SELF_TRADE("self-trade prevention"),
    DISCONNECT("cancelled on disconnect"),
    BULK("cancelled in bulk");

    private final String text;

    CancelCause(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }
}
