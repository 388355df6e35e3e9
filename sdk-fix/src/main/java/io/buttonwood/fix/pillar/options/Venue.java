package io.buttonwood.fix.pillar.options;

import io.buttonwood.fix.internal.Capacities;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One session's settings, as the rules and the encoders read them. */
record Venue(
        PillarLogin login,
        boolean american,
        String badge,
        String marketMakerId,
        Set<PillarOptions.Alternative> alternatives) {
    /** In the logon's settings: priority updates, and repricing too. */
    static final char WITH_REPRICING = '2';

    boolean uses(PillarOptions.Alternative alternative) {
        return alternatives.contains(alternative);
    }

    boolean reportsRepricing() {
        return login.setting(PillarLogin.UNSOLICITED_ACKS) == WITH_REPRICING;
    }

    /** The id given or, in a market maker's capacity, the session's. */
    CharSequence marketMaker(@Nullable Enum<?> capacity, CharSequence given) {
        return given.isEmpty() && Capacities.isMarketMaker(capacity) ? marketMakerId : given;
    }
}
