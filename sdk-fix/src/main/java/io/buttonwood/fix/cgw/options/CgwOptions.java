package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Cross;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.fix.arca.ArcaDialect;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.internal.FixLogin;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Encoder;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The dialect for NYSE Arca Options and NYSE American Options on the CGW FIX gateway. Immutable: each setter returns a
 * copy.
 *
 * <pre>{@code CgwOptions.american().senderCompId("FIRM1").firm("ABCD1")}</pre>
 */
public final class CgwOptions extends ArcaDialect<CgwOptions> {
    /** Another reading of a point that the specification leaves open. Choose one if certification calls for it. */
    public enum Alternative {
        /** Sends tag 54 on a complex order (S) and its replace (B). */
        COMPLEX_SIDE,
        /** Cancels a complex order with 167=OPT, not MLEG. */
        COMPLEX_CANCEL_AS_LEG,
        /** Gives the contra side of a complex cross the first side's leg sides and sign of price. */
        CONTRA_REPEATS_LEGS,
        /** Lets a side of a cross go without a clearing firm. */
        CROSS_WITHOUT_CLEARING_FIRM,
        /** Puts the opposite of the order's side in an allocation's tag 54. */
        ALLOCATE_OPPOSITE_SIDE,
        /** Reports a floor cross in a new order message, not an execution report. */
        FLOOR_CROSS_AS_ORDER
    }

    static final String ID = "cgw-options";

    private final CgwSettings settings;
    private final RequestRules rules;

    private CgwOptions(CgwSettings settings) {
        super(settings.login());
        this.settings = settings;
        this.rules = new RequestRules(settings);
    }

    /** Returns the dialect for NYSE Arca Options, whose MIC is ARCO. */
    public static CgwOptions arca() {
        return new CgwOptions(new CgwSettings(new ArcaLogin(), false, "", Set.of()));
    }

    /** Returns the dialect for NYSE American Options, whose MIC is AMXO. */
    public static CgwOptions american() {
        return new CgwOptions(new CgwSettings(new ArcaLogin(), true, "", Set.of()));
    }

    /** Sets the version of FIX: 4.0, 4.1 or, by default, 4.2. */
    public CgwOptions fixVersion(FixVersion version) {
        return with(settings.login().withVersion(version));
    }

    /** Sets the market maker's id for a request in that capacity that names none. */
    public CgwOptions marketMakerId(String id) {
        FixLogin.checkedId("marketMakerId", id, 64);
        return new CgwOptions(new CgwSettings(settings.login(), settings.american(), id, settings.alternatives()));
    }

    /** Adds an alternative to those in use. There are none by default. */
    public CgwOptions alternative(Alternative alternative) {
        Set<Alternative> all = EnumSet.of(alternative);
        all.addAll(settings.alternatives());
        return new CgwOptions(new CgwSettings(settings.login(), settings.american(), settings.marketMakerId(), all));
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Encoder newEncoder() {
        return new OptionsEncoder(settings, rules);
    }

    @Override
    public Decoder newDecoder() {
        return new OptionsDecoder();
    }

    @Override
    protected CgwOptions with(ArcaLogin login) {
        return new CgwOptions(
                new CgwSettings(login, settings.american(), settings.marketMakerId(), settings.alternatives()));
    }

    @Override
    protected void checkRequest(Request request) {
        rules.check(request);
    }

    @Override
    protected boolean offersRequest(Request request) {
        return AssetClass.OPTIONS.admits(request)
                && (request instanceof OrderRequest
                        || request instanceof Cross
                        || request instanceof MassCancel
                        || request instanceof RiskConfigure);
    }

    @Override
    public List<Request>
            killRequests() { // The only bulk cancel is the whole permit's, and it needs an id of five characters.
        return arcaLogin().firm.length() == 5
                ? List.of(new MassCancel()
                        .scope(MassCancel.Scope.FIRM)
                        .selection(MassCancel.Selection.ALL_BUT_GTC_GTX_AON))
                : List.of();
    }
}
