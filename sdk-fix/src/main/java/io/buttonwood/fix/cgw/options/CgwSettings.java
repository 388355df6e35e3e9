package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Capacity;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.session.spi.Text;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One session's settings, as the rules and the encoders read them. */
record CgwSettings(ArcaLogin login, boolean american, String marketMakerId, Set<CgwOptions.Alternative> alternatives) {
    /** Returns the value of tags 207 and 1616. A message without them goes to Arca. */
    String exchange() {
        return american ? "XASE" : "";
    }

    boolean uses(CgwOptions.Alternative alternative) {
        return alternatives.contains(alternative);
    }

    /** Returns tag 50 of a market maker's request, or empty text for any other capacity. */
    Text marketMaker(@Nullable Enum<?> capacity, CharSequence given, Text into) {
        return !OptionCodes.isMarketMaker(capacity)
                ? into.clear()
                : into.set(capacity == Capacity.AWAY_MARKET_MAKER ? "MM-" : "")
                        .append(given.isEmpty() ? marketMakerId : given);
    }
}
