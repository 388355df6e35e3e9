package io.buttonwood.fix.pillar.options;

import io.buttonwood.fix.internal.FixProvider;
import io.buttonwood.fix.pillar.internal.PillarKeys;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Settings;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the keys of a {@code pillar-options} session. */
class PillarOptionsProvider extends FixProvider {
    /** The public class that the service loader needs. Programs cannot name it, as its outer class is not public. */
    public static final class Service extends PillarOptionsProvider {}

    PillarOptionsProvider() {
        super(PillarOptions.ID, OptionsDecoder::new, "pillar", "pillar-options");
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
        return alternatives(keys, PillarOptions.Alternative.values(), options, PillarOptions::alternative);
    }
}
