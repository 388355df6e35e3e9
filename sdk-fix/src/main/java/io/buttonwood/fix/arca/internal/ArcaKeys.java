package io.buttonwood.fix.arca.internal;

import io.buttonwood.fix.arca.ArcaDialect;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.session.spi.Settings;
import java.util.function.BiFunction;

/** Reads the configuration keys that the gateways share. */
public final class ArcaKeys {
    private ArcaKeys() {}

    /** Reads the keys of {@link ArcaDialect}'s settings. */
    public static <D extends ArcaDialect<D>> D read(Settings keys, D blank) {
        keys.require("senderCompId");
        D dialect = keys.text("senderCompId", blank, D::senderCompId);
        dialect = keys.text("targetCompId", dialect, D::targetCompId);
        dialect = keys.text("firm", dialect, D::firm);
        dialect = keys.text("onBehalfOfCompId", dialect, D::onBehalfOfCompId);
        dialect = keys.number("heartbeatSeconds", dialect, D::heartbeatSeconds);
        dialect = keys.flag("resetOnLogon", dialect, D::resetOnLogon);
        return keys.flag("receiveOnly", dialect, D::receiveOnly);
    }

    /** Reads CGW's key {@code fixVersion}. */
    public static <D> D fixVersion(Settings keys, D dialect, BiFunction<D, FixVersion, D> setter) {
        return keys.text("fixVersion", dialect, (target, name) -> setter.apply(target, version(name)));
    }

    private static FixVersion version(String name) {
        return switch (name) {
            case "4.0", "FIX.4.0" -> FixVersion.FIX40;
            case "4.1", "FIX.4.1" -> FixVersion.FIX41;
            case "4.2", "FIX.4.2" -> FixVersion.FIX42;
            default -> throw new IllegalArgumentException("fixVersion must be 4.0, 4.1 or 4.2");
        };
    }
}
