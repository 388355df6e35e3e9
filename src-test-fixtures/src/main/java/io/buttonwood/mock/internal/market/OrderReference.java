package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Side;
import org.jspecify.annotations.Nullable;

/** How a cancel or replace names its order. All of it must agree with the order. */
public record OrderReference(String clientOrderId, @Nullable String orderId, Instrument instrument, Side side) {}
