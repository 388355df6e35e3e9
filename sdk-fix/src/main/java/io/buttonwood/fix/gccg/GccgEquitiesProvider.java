package io.buttonwood.fix.gccg;

import io.buttonwood.api.Capacity;
import io.buttonwood.fix.arca.internal.ArcaKeys;
import io.buttonwood.fix.codec.FixExplainer;
import io.buttonwood.fix.internal.NameFiles;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Settings;

/** Reads the keys of a {@code gccg-equities} session. */
class GccgEquitiesProvider implements DialectProvider {
    /** The service loader needs a public class, which no program can name in here. */
    public static final class Service extends GccgEquitiesProvider {}

    @Override
    public String id() {
        return GccgEquities.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        GccgEquities gccg = ArcaKeys.read(keys, GccgEquities.arca());
        gccg = keys.flag("cancelOnDisconnect", gccg, GccgEquities::cancelOnDisconnect);
        gccg = keys.flag("sendBusts", gccg, GccgEquities::sendBusts);
        gccg = keys.flag("sendLiquidityIndicator", gccg, GccgEquities::sendLiquidityIndicator);
        gccg = keys.flag("sendArcaExId", gccg, GccgEquities::sendArcaExId);
        gccg = keys.flag("sendExecBroker", gccg, GccgEquities::sendExecBroker);
        gccg = keys.flag("routeIfLocked", gccg, GccgEquities::routeIfLocked);
        gccg = keys.flag("microsecondTimestamps", gccg, GccgEquities::microsecondTimestamps);
        gccg = keys.flag("oddLotDealer", gccg, GccgEquities::oddLotDealer);
        gccg = keys.flag("sweepAndPostAsPrinted", gccg, GccgEquities::sweepAndPostAsPrinted);
        gccg = keys.choice(
                "defaultInstruction", GccgEquities.DefaultInstruction.class, gccg, GccgEquities::defaultInstruction);
        gccg = keys.choice("capacity", Capacity.class, gccg, GccgEquities::capacity);
        return keys.text("marketMakerId", gccg, GccgEquities::marketMakerId);
    }

    @Override
    public Decoder newDecoder() {
        return new GccgDecoder();
    }

    @Override
    public Explainer explainer() {
        return FixExplainer.standard().with(NameFiles.read("arca", "gccg-equities"));
    }
}
