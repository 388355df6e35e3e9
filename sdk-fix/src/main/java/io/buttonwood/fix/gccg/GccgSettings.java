package io.buttonwood.fix.gccg;

import io.buttonwood.api.Capacity;
import org.jspecify.annotations.Nullable;

/**
 * The settings that GCCG adds to the login.
 *
 * @param profile the logon's tag 96, as far as the last position that was set
 * @param capacity for an order that gives none
 * @param marketMakerId for a quote that gives none, or empty
 * @param sweepAndPostAsPrinted whether an ISO cross and post has 18=f 5
 */
record GccgSettings(String profile, @Nullable Capacity capacity, String marketMakerId, boolean sweepAndPostAsPrinted) {
    /** The profile's positions, in order. */
    enum ProfilePosition {
        CANCEL_ON_DISCONNECT,
        BUSTS_AND_CORRECTIONS,
        LIQUIDITY_INDICATOR,
        ARCA_EX_ID,
        DEFAULT_INSTRUCTION,
        EXEC_BROKER,
        ROUTE_IF_LOCKED,
        MICROSECONDS
    }

    static final GccgSettings DEFAULTS = new GccgSettings("", null, "", false);

    private static final String VENUES_PROFILE = "0110Z000";

    GccgSettings with(ProfilePosition position, char value) {
        int length = Math.max(profile.length(), position.ordinal() + 1);
        StringBuilder changed = new StringBuilder(profile).append(VENUES_PROFILE, profile.length(), length);
        changed.setCharAt(position.ordinal(), value);
        return new GccgSettings(changed.toString(), capacity, marketMakerId, sweepAndPostAsPrinted);
    }

    GccgSettings withCapacity(Capacity value) {
        return new GccgSettings(profile, value, marketMakerId, sweepAndPostAsPrinted);
    }

    GccgSettings withMarketMakerId(String value) {
        return new GccgSettings(profile, capacity, value, sweepAndPostAsPrinted);
    }

    GccgSettings withSweepAndPostAsPrinted(boolean value) {
        return new GccgSettings(profile, capacity, marketMakerId, value);
    }
}
