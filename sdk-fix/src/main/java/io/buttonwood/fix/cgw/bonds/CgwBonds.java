package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.fix.arca.ArcaDialect;
import io.buttonwood.fix.arca.internal.ArcaFields;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Settings;

/**
 * The dialect for NYSE Bonds on the CGW gateway. Immutable: each setter returns a copy.
 *
 * <pre>{@code CgwBonds.nyse().senderCompId("FIRM1").capacity(Capacity.AGENCY)}</pre>
 */
public final class CgwBonds extends ArcaDialect<CgwBonds> {
    static final String ID = "cgw-bonds";

    private final BondSettings settings;
    private final BondRules rules;

    private CgwBonds(ArcaLogin login, BondSettings settings) {
        super(login);
        this.settings = settings;
        this.rules = new BondRules(settings);
    }

    /** Returns the dialect for NYSE Bonds, with no login yet. */
    public static CgwBonds nyse() {
        return new CgwBonds(new ArcaLogin(), BondSettings.DEFAULTS);
    }

    /** Sets the version of FIX: 4.0, 4.1 or, by default, 4.2. */
    public CgwBonds fixVersion(FixVersion version) {
        return with(arcaLogin().withVersion(version));
    }

    /** Sets the capacity of an order that gives none: agency or principal. */
    public CgwBonds capacity(Capacity capacity) {
        Settings.check(ArcaFields.rule80A(capacity, null) != 0, "capacity " + ArcaRules.CAPACITY_RULE);
        return with(
                new BondSettings(capacity, settings.corporateCents(), settings.datedTimedIds(), settings.utcDates()));
    }

    /** Sets whether a corporate bond's price must be in steps of 0.01, as by default, and not of 0.001. */
    public CgwBonds corporateCents(boolean on) {
        return with(new BondSettings(settings.capacity(), on, settings.datedTimedIds(), settings.utcDates()));
    }

    /** Sets whether a timed order's id must start with the date, as by default. A multi-day order's always must. */
    public CgwBonds datedTimedIds(boolean on) {
        return with(new BondSettings(settings.capacity(), settings.corporateCents(), on, settings.utcDates()));
    }

    /** Refuses a timed order's time that is tomorrow in UTC, for a venue that would read it as a later day. */
    public CgwBonds utcDates(boolean on) {
        return with(new BondSettings(settings.capacity(), settings.corporateCents(), settings.datedTimedIds(), on));
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Encoder newEncoder() {
        return new BondEncoder(arcaLogin(), settings);
    }

    @Override
    public Decoder newDecoder() {
        return new BondDecoder();
    }

    @Override
    protected void checkRequest(Request request) {
        rules.check(request);
    }

    @Override
    protected CgwBonds with(ArcaLogin login) {
        return new CgwBonds(login, settings);
    }

    @Override
    protected boolean offersRequest(Request request) {
        return AssetClass.BONDS.admits(request) && request instanceof NewOrder;
    }

    private CgwBonds with(BondSettings changed) {
        return new CgwBonds(arcaLogin(), changed);
    }
}
