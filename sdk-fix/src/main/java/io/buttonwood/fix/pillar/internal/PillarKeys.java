package io.buttonwood.fix.pillar.internal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.fix.pillar.CancelOnDisconnect;
import io.buttonwood.fix.pillar.PillarDialect;
import io.buttonwood.session.spi.Settings;
import java.util.Locale;
import java.util.Map;

/** Reads the configuration keys that both gateways have. */
public final class PillarKeys {
    private PillarKeys() {}

    /** Picks one of these dialects by its MIC, and reads the keys of {@link PillarDialect}. */
    public static <D extends PillarDialect<D>> D read(Settings keys, Map<String, D> markets) {
        keys.require("senderCompId", "market");
        D dialect = keys.text("market", markets.values().iterator().next(), (unused, mic) -> market(markets, mic));
        dialect = keys.text("senderCompId", dialect, D::senderCompId);
        dialect = keys.text("targetCompId", dialect, D::targetCompId);
        dialect = keys.text("username", dialect, D::username);
        dialect = keys.secret("passwordEnv", dialect, D::password);
        dialect = keys.text("firm", dialect, D::firm);
        dialect = keys.number("heartbeatSeconds", dialect, D::heartbeatSeconds);
        dialect = keys.number("lowestLogonNumber", dialect, D::lowestLogonNumber);
        dialect = keys.flag("receiveOnly", dialect, D::receiveOnly);
        dialect = keys.text("cancelOnDisconnect", dialect, (target, name) -> target.cancelOnDisconnect(level(name)));
        dialect = keys.flag("priorityUpdates", dialect, D::priorityUpdates);
        return keys.choice("selfTradePrevention", SelfTradePrevention.class, dialect, D::selfTradePrevention);
    }

    private static <D extends PillarDialect<D>> D market(Map<String, D> markets, String mic) {
        Settings.check(markets.containsKey(mic), "market must be one of " + markets.keySet());
        return requireNonNull(markets.get(mic));
    }

    /** Reads a level of cancel on disconnect. It takes true and false too, as other dialects do under this key. */
    private static CancelOnDisconnect level(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "FALSE", "OFF" -> CancelOnDisconnect.OFF;
            case "DAY" -> CancelOnDisconnect.DAY;
            case "TRUE", "ALL" -> CancelOnDisconnect.ALL;
            default -> throw new IllegalArgumentException("cancelOnDisconnect must be OFF, DAY, ALL, false or true");
        };
    }
}
