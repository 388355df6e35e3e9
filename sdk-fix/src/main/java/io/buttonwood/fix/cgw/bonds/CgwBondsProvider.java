package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Capacity;
import io.buttonwood.fix.arca.ArcaKeys;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Settings;

/** Reads the keys of a {@code cgw-bonds} session. Public only for the service loader. */
public final class CgwBondsProvider implements DialectProvider {
    @Override
    public String id() {
        return CgwBonds.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        CgwBonds bonds = ArcaKeys.read(keys, CgwBonds.nyse());
        bonds = ArcaKeys.fixVersion(keys, bonds, CgwBonds::fixVersion);
        bonds = keys.text("capacity", bonds, CgwBondsProvider::capacity);
        bonds = keys.flag("corporateCents", bonds, CgwBonds::corporateCents);
        bonds = keys.flag("datedTimedIds", bonds, CgwBonds::datedTimedIds);
        return keys.flag("utcDates", bonds, CgwBonds::utcDates);
    }

    @Override
    public Decoder newDecoder() {
        return new BondDecoder();
    }

    private static CgwBonds capacity(CgwBonds bonds, String name) {
        return bonds.capacity(ArcaKeys.choice("capacity", Capacity.class, name));
    }
}
