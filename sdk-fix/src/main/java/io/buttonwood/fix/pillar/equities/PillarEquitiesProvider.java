package io.buttonwood.fix.pillar.equities;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instrument;
import io.buttonwood.fix.pillar.PillarKeys;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Settings;
import java.util.Arrays;
import java.util.Map;

/** Reads the keys of a {@code pillar-equities} session. Public only for the service loader. */
public final class PillarEquitiesProvider implements DialectProvider {
    @Override
    public String id() {
        return PillarEquities.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        PillarEquities pillar = PillarKeys.read(
                keys, Arrays.stream(Market.values()).map(PillarEquities::on).toList());
        pillar = PillarKeys.choice(keys, "capacity", Capacity.class, pillar, PillarEquities::capacity);
        pillar = keys.text("marketMakerId", pillar, PillarEquities::marketMakerId);
        pillar = keys.number("roundLot", pillar, PillarEquities::roundLot);
        pillar = keys.entries("roundLots", pillar, PillarEquitiesProvider::roundLot);
        pillar = keys.flag("pennyTicks", pillar, PillarEquities::pennyTicks);
        return keys.flag("impliedRouting", pillar, PillarEquities::impliedRouting);
    }

    @Override
    public Decoder newDecoder() {
        return new EquitiesDecoder();
    }

    private static PillarEquities roundLot(PillarEquities pillar, Map.Entry<String, String> lot) {
        int shares = lot.getValue().matches("[0-9]{1,9}") ? Integer.parseInt(lot.getValue()) : 0;
        return pillar.roundLot(Instrument.parse(lot.getKey()), shares);
    }
}
