package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The answer to a {@link SelfTradeConfigure}. */
public interface SelfTradeAcknowledged extends Acknowledgement {
    @Nullable
    SelfTradePrevention selfTradePrevention();

    @Override
    SelfTradeAcknowledged copy();
}
