package io.buttonwood.fix.pillar.options;

import io.buttonwood.fix.codec.FixExplainer;
import io.buttonwood.fix.internal.NameFiles;
import io.buttonwood.fix.pillar.internal.PillarKeys;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Settings;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the keys of a {@code pillar-options} session. */
class PillarOptionsProvider implements DialectProvider {
    /** The service loader needs a public class, which no program can name in here. */
    public static final class Service extends PillarOptionsProvider {}

    @Override
    public String id() {
        return PillarOptions.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        Map<String, PillarOptions> markets = new LinkedHashMap<>();
        markets.put("ARCO", PillarOptions.arca());
        markets.put("AMXO", PillarOptions.american());
        PillarOptions options = PillarKeys.read(keys, markets);
        options = keys.text("badge", options, PillarOptions::badge);
        options = keys.text("marketMakerId", options, PillarOptions::marketMakerId);
        options = keys.flag("repricingUpdates", options, PillarOptions::repricingUpdates);
        options = keys.choice("exposure", PillarOptions.Exposure.class, options, PillarOptions::exposure);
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

    @Override
    public Explainer explainer() {
        return FixExplainer.standard().with(NameFiles.read("pillar", "pillar-options"));
    }

    private static String key(PillarOptions.Alternative alternative) {
        return switch (alternative) {
            case EXPLICIT_ROUTING -> "explicitRouting";
            case CONTRA_REPEATS_LEGS -> "contraRepeatsLegs";
        };
    }
}
