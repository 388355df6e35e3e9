package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Capacity;
import io.buttonwood.fix.arca.internal.ArcaKeys;
import io.buttonwood.fix.codec.FixExplainer;
import io.buttonwood.fix.internal.NameFiles;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Settings;

/** Reads the keys of a {@code cgw-bonds} session. */
class CgwBondsProvider implements DialectProvider {
    /** The service loader needs a public class, which no program can name in here. */
    public static final class Service extends CgwBondsProvider {}

    @Override
    public String id() {
        return CgwBonds.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        CgwBonds bonds = ArcaKeys.read(keys, CgwBonds.nyse());
        bonds = ArcaKeys.fixVersion(keys, bonds, CgwBonds::fixVersion);
        bonds = keys.choice("capacity", Capacity.class, bonds, CgwBonds::capacity);
        bonds = keys.flag("corporateCents", bonds, CgwBonds::corporateCents);
        bonds = keys.flag("datedTimedIds", bonds, CgwBonds::datedTimedIds);
        return keys.flag("utcDates", bonds, CgwBonds::utcDates);
    }

    @Override
    public Decoder newDecoder() {
        return new BondDecoder();
    }

    @Override
    public Explainer explainer() {
        return FixExplainer.standard().with(NameFiles.read("arca", "cgw", "cgw-bonds"));
    }
}
