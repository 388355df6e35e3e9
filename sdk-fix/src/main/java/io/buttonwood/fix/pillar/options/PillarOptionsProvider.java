package io.buttonwood.fix.pillar.options;

import io.buttonwood.fix.pillar.PillarKeys;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Settings;
import java.util.List;

/** Reads the keys of a {@code pillar-options} session. Public only for the service loader. */
public final class PillarOptionsProvider implements DialectProvider {
    @Override
    public String id() {
        return PillarOptions.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        PillarOptions options = PillarKeys.read(keys, List.of(PillarOptions.arca(), PillarOptions.american()));
        options = keys.text("badge", options, PillarOptions::badge);
        options = keys.text("marketMakerId", options, PillarOptions::marketMakerId);
        options = keys.flag("repricingUpdates", options, PillarOptions::repricingUpdates);
        options = PillarKeys.choice(keys, "exposure", PillarOptions.Exposure.class, options, PillarOptions::exposure);
        for (PillarOptions.Alternative alternative : PillarOptions.Alternative.values()) {
            options = keys.flag(
                    key(alternative), options, (dialect, on) -> on ? dialect.alternative(alternative) : dialect);
        }
        return options;
    }

    @Override
    public Decoder newDecoder() {
        return new OptionsDecoder();
    }

    private static String key(PillarOptions.Alternative alternative) {
        return switch (alternative) {
            case EXPLICIT_ROUTING -> "explicitRouting";
            case CONTRA_REPEATS_LEGS -> "contraRepeatsLegs";
        };
    }
}
