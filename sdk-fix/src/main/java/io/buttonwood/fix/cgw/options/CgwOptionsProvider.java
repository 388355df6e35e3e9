package io.buttonwood.fix.cgw.options;

import io.buttonwood.fix.arca.internal.ArcaKeys;
import io.buttonwood.fix.codec.FixExplainer;
import io.buttonwood.fix.internal.NameFiles;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Settings;

/** Reads the keys of a {@code cgw-options} session. */
class CgwOptionsProvider implements DialectProvider {
    /** The service loader needs a public class, which no program can name in here. */
    public static final class Service extends CgwOptionsProvider {}

    @Override
    public String id() {
        return CgwOptions.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        CgwOptions options = ArcaKeys.read(keys, keys.text("market", CgwOptions.arca(), (unused, mic) -> market(mic)));
        options = ArcaKeys.fixVersion(keys, options, CgwOptions::fixVersion);
        options = keys.text("marketMakerId", options, CgwOptions::marketMakerId);
        for (CgwOptions.Alternative alternative : CgwOptions.Alternative.values()) {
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
        return FixExplainer.standard().with(NameFiles.read("arca", "cgw", "cgw-options"));
    }

    private static CgwOptions market(String mic) {
        return switch (mic) {
            case "ARCO" -> CgwOptions.arca();
            case "AMXO" -> CgwOptions.american();
            default -> throw new IllegalArgumentException("market must be ARCO or AMXO");
        };
    }

    private static String key(CgwOptions.Alternative alternative) {
        return switch (alternative) {
            case COMPLEX_SIDE -> "complexSide";
            case COMPLEX_CANCEL_AS_LEG -> "complexCancelAsLeg";
            case CONTRA_REPEATS_LEGS -> "contraRepeatsLegs";
            case CROSS_WITHOUT_CLEARING_FIRM -> "crossWithoutClearingFirm";
            case ALLOCATE_OPPOSITE_SIDE -> "allocateOppositeSide";
            case FLOOR_CROSS_AS_ORDER -> "floorCrossAsOrder";
        };
    }
}
