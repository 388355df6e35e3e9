package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Side;

/** One leg of a spread: each spread buys or sells {@code ratio} of the instrument. */
public record Leg(Instrument instrument, Side side, long ratio) {
    Leg opposite() {
        return new Leg(instrument, side == Side.BUY ? Side.SELL : Side.BUY, ratio);
    }

    long signedRatio() {
        return side == Side.BUY ? ratio : -ratio;
    }
}
