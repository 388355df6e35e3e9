package io.buttonwood.fix.cgw.options;

import io.buttonwood.fix.arca.internal.ArcaKeys;
import io.buttonwood.fix.internal.FixProvider;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Settings;

/** Reads the keys of a {@code cgw-options} session. */
class CgwOptionsProvider extends FixProvider {
    /** The public class that the service loader needs. Programs cannot name it, as its outer class is not public. */
    public static final class Service extends CgwOptionsProvider {}

    CgwOptionsProvider() {
        super(CgwOptions.ID, OptionsDecoder::new, "arca", "cgw", "cgw-options");
    }

    @Override
    public Dialect configure(Settings keys) {
        CgwOptions options = ArcaKeys.read(keys, keys.text("market", CgwOptions.arca(), (unused, mic) -> market(mic)));
        options = ArcaKeys.fixVersion(keys, options, CgwOptions::fixVersion);
        options = keys.text("marketMakerId", options, CgwOptions::marketMakerId);
        return alternatives(keys, CgwOptions.Alternative.values(), options, CgwOptions::alternative);
    }

    private static CgwOptions market(String mic) {
        return switch (mic) {
            case "ARCO" -> CgwOptions.arca();
            case "AMXO" -> CgwOptions.american();
            default -> throw new IllegalArgumentException("market must be ARCO or AMXO");
        };
    }
}
