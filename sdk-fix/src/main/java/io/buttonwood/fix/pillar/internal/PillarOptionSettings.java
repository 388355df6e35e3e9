package io.buttonwood.fix.pillar.internal;

import io.buttonwood.fix.internal.OptionCodes;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an options session that its electronic and floor requests share.
 *
 * @param badge empty unless the session is a floor broker's
 * @param marketMakerId for a market maker's request that names none, or empty
 */
public record PillarOptionSettings(PillarLogin login, boolean american, String badge, String marketMakerId) {
    /** In the logon's settings: priority updates, and repricing too. */
    public static final char WITH_REPRICING = '2';

    public boolean reportsRepricing() {
        return login.setting(PillarLogin.UNSOLICITED_ACKS) == WITH_REPRICING;
    }

    /** Returns the market maker's id that was given or, without one and in that capacity, the session's. */
    public CharSequence marketMaker(@Nullable Enum<?> capacity, CharSequence given) {
        return given.isEmpty() && OptionCodes.isMarketMaker(capacity) ? marketMakerId : given;
    }
}
