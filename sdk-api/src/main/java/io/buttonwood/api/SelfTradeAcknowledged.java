package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The answer to a {@link SelfTradeConfigure}. */
public interface SelfTradeAcknowledged extends Acknowledgement {
    /** Returns the setting that the venue's answer names, or null if it is not known. */
    @Nullable
    SelfTradePrevention selfTradePrevention();

    @Override
    SelfTradeAcknowledged copy();
}
