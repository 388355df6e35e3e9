package io.buttonwood.fix.pillar;

import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.fix.arca.ArcaKeys;
import io.buttonwood.session.spi.Settings;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** Reads the configuration keys that both gateways have. */
public final class PillarKeys {
    private PillarKeys() {}

    /** Picks one of these dialects by its MIC, and reads the keys of {@link PillarDialect}. */
    public static <D extends PillarDialect<D>> D read(Settings keys, List<D> markets) {
        keys.require("senderCompId", "market");
        D dialect = keys.text("market", markets.get(0), (unused, mic) -> market(markets, mic));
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
        return choice(keys, "selfTradePrevention", SelfTradePrevention.class, dialect, D::selfTradePrevention);
    }

    /** A key whose value names a constant, in either case. */
    public static <D, E extends Enum<E>> D choice(
            Settings keys, String key, Class<E> type, D dialect, BiFunction<D, E, D> setter) {
        return keys.text(key, dialect, (target, name) -> setter.apply(target, ArcaKeys.choice(key, type, name)));
    }

    private static <D extends PillarDialect<D>> D market(List<D> markets, String mic) {
        List<String> mics = markets.stream()
                .map(market -> market.pillarLogin().targetCompId())
                .toList();
        PillarDialect.require(mics.contains(mic), "market must be one of " + mics);
        return markets.get(mics.indexOf(mic));
    }

    /** Other dialects have a flag under this key. */
    private static CancelOnDisconnect level(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "FALSE", "OFF" -> CancelOnDisconnect.OFF;
            case "DAY" -> CancelOnDisconnect.DAY;
            case "TRUE", "ALL" -> CancelOnDisconnect.ALL;
            default -> throw new IllegalArgumentException("cancelOnDisconnect must be OFF, DAY, ALL, false or true");
        };
    }
}
