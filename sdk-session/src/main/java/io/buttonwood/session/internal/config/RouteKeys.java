package io.buttonwood.session.internal.config;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Printable;
import io.buttonwood.session.Route;
import io.buttonwood.session.SessionConfig;
import java.util.List;

/** The {@code routes} of a configuration file. */
final class RouteKeys {
    private RouteKeys() {}

    static Route read(YamlSection keys, List<SessionConfig> sessions) {
        keys.require("instruments", "sessions");
        List<String> known = sessions.stream().map(SessionConfig::name).toList();
        Route route = keys.list("instruments", Route.of(AssetClass.EQUITIES), (unused, words) -> instruments(words));
        route = keys.list("sessions", route, (same, names) -> {
            for (String name : names) {
                if (!known.contains(name)) {
                    throw new IllegalArgumentException(Printable.quote(name) + " is not one of " + known);
                }
            }
            return same.sessions(names.toArray(String[]::new));
        });
        route = keys.flag("spreadLoad", route, (same, spread) -> spread ? same.spreadLoad() : same);
        keys.finish();
        return route;
    }

    private static Route instruments(List<String> words) {
        for (AssetClass assetClass : AssetClass.values()) {
            if (words.size() == 1 && assetClass.name().equalsIgnoreCase(words.get(0))) {
                return Route.of(assetClass);
            }
        }
        try {
            return Route.of(words.stream().map(Instrument::parse).toList());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "instruments must be equities, options, bonds or a list of symbols: " + e.getMessage(), e);
        }
    }
}
