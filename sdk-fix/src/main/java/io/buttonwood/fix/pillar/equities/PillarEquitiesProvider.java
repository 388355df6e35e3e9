package io.buttonwood.fix.pillar.equities;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instrument;
import io.buttonwood.fix.internal.FixProvider;
import io.buttonwood.fix.pillar.internal.PillarKeys;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Settings;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the keys of a {@code pillar-equities} session. */
class PillarEquitiesProvider extends FixProvider {
    /** The public class that the service loader needs. Programs cannot name it, as its outer class is not public. */
    public static final class Service extends PillarEquitiesProvider {}

    PillarEquitiesProvider() {
        super(PillarEquities.ID, EquitiesDecoder::new, "pillar", "pillar-equities");
    }

    @Override
    public Dialect configure(Settings keys) {
        Map<String, PillarEquities> markets = new LinkedHashMap<>();
        for (Market market : Market.values()) {
            markets.put(market.mic, PillarEquities.on(market));
        }
        PillarEquities pillar = PillarKeys.read(keys, markets);
        pillar = keys.choice("capacity", Capacity.class, pillar, PillarEquities::capacity);
        pillar = keys.text("marketMakerId", pillar, PillarEquities::marketMakerId);
        pillar = keys.number("roundLot", pillar, PillarEquities::roundLot);
        pillar = keys.entries("roundLots", pillar, PillarEquitiesProvider::roundLot);
        pillar = keys.flag("pennyTicks", pillar, PillarEquities::pennyTicks);
        return keys.flag("impliedRouting", pillar, PillarEquities::impliedRouting);
    }

    private static PillarEquities roundLot(PillarEquities pillar, Map.Entry<String, String> lot) {
        int shares = lot.getValue().matches("[0-9]{1,9}") ? Integer.parseInt(lot.getValue()) : 0;
        return pillar.roundLot(Instrument.parse(lot.getKey()), shares);
    }
}
