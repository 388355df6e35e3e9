package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Capacity;
import io.buttonwood.fix.arca.internal.ArcaKeys;
import io.buttonwood.fix.internal.FixProvider;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Settings;

/** Reads the keys of a {@code cgw-bonds} session. */
class CgwBondsProvider extends FixProvider {
    /** The public class that the service loader needs. Programs cannot name it, as its outer class is not public. */
    public static final class Service extends CgwBondsProvider {}

    CgwBondsProvider() {
        super(CgwBonds.ID, BondDecoder::new, "arca", "cgw", "cgw-bonds");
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
}
