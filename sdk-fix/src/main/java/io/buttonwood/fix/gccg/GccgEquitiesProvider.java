package io.buttonwood.fix.gccg;

import io.buttonwood.api.Capacity;
import io.buttonwood.fix.arca.internal.ArcaKeys;
import io.buttonwood.fix.internal.FixProvider;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Settings;

/** Reads the keys of a {@code gccg-equities} session. */
class GccgEquitiesProvider extends FixProvider {
    /** The public class that the service loader needs. Programs cannot name it, as its outer class is not public. */
    public static final class Service extends GccgEquitiesProvider {}

    GccgEquitiesProvider() {
        super(GccgEquities.ID, GccgDecoder::new, "arca", "gccg-equities");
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
}
