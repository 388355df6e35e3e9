package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.fix.internal.AllowedText;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.fix.pillar.PillarDialect;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import io.buttonwood.fix.pillar.internal.PillarOptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.outcry.OutcryRules;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The dialect for NYSE Arca Options and NYSE American Options on the Pillar FIX gateway. Immutable: each setter returns
 * a copy.
 *
 * <pre>{@code PillarOptions.american().senderCompId("FIRM1").password(password).firm("ABCD")}</pre>
 */
public final class PillarOptions extends PillarDialect<PillarOptions> {
    /** Another reading of a point that the specification leaves open. Choose one if certification calls for it. */
    public enum Alternative {
        /** Sends tag 9303 on a single order that has no routing instruction: R if it rests, and otherwise N. */
        EXPLICIT_ROUTING,
        /** Gives the contra side of a complex cross the first side's leg sides and sign of price. */
        CONTRA_REPEATS_LEGS
    }

    /** What NYSE American shows of an order that it exposes (BOLD) before routing it. */
    public enum Exposure {
        ORDER('4'),
        ORDER_AND_CAPACITY('5'),
        ORDER_AND_FIRM('6'),
        ORDER_CAPACITY_AND_FIRM('7'),
        /** Orders are not exposed. */
        NONE('8');

        private final char code;

        Exposure(char code) {
            this.code = code;
        }
    }

    static final String ID = "pillar-options";

    private static final String BLANK_SETTINGS = "00T0";
    private static final int EXPOSURE_SETTING = 3;

    private final PillarOptionSettings settings;
    private final Set<Alternative> alternatives;
    private final RequestRules rules;
    private final OutcryRules outcry;

    private PillarOptions(PillarOptionSettings settings, Set<Alternative> alternatives) {
        super(settings.login());
        this.settings = settings;
        this.alternatives = alternatives;
        this.rules = new RequestRules(settings);
        this.outcry = new OutcryRules(settings, new Rules(ID));
    }

    /** Returns the dialect for NYSE Arca Options, whose MIC is ARCO. */
    public static PillarOptions arca() {
        return on("ARCO", false);
    }

    /** Returns the dialect for NYSE American Options, whose MIC is AMXO. */
    public static PillarOptions american() {
        return on("AMXO", true);
    }

    /** Sets a floor broker's badge, for tag 9448 of each order. */
    public PillarOptions badge(String badge) {
        Settings.check(badge.matches("[0-9]{1,4}"), "badge must be 1 to 4 digits");
        return with(settings.login(), badge, settings.marketMakerId());
    }

    /** Sets the market maker's id for a request in that capacity that names none. */
    public PillarOptions marketMakerId(String id) {
        Settings.check(
                !id.isEmpty() && id.length() <= PillarOptionRules.LONGEST_MARKET_MAKER,
                "marketMakerId must be 1 to 32 characters");
        Settings.check(AllowedText.PILLAR.allows(id), "marketMakerId " + AllowedText.PILLAR.rule);
        return with(settings.login(), settings.badge(), id);
    }

    /** Sets, in the logon, whether the venue reports each change of a working price. That includes priority updates. */
    public PillarOptions repricingUpdates(boolean on) {
        char without = (char) Math.min('1', settings.login().setting(PillarLogin.UNSOLICITED_ACKS));
        return with(settings.login()
                .withSetting(PillarLogin.UNSOLICITED_ACKS, on ? PillarOptionSettings.WITH_REPRICING : without));
    }

    /** Sets, in the logon, how NYSE American exposes each order that has no instruction about it. */
    public PillarOptions exposure(Exposure exposure) {
        Settings.check(settings.american(), "exposure " + OptionRules.AMERICAN_ONLY);
        return with(settings.login().withSetting(EXPOSURE_SETTING, exposure.code));
    }

    /** Adds an alternative to those in use. There are none by default. */
    public PillarOptions alternative(Alternative alternative) {
        Set<Alternative> all = EnumSet.of(alternative);
        all.addAll(alternatives);
        return new PillarOptions(settings, all);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Encoder newEncoder() {
        return new OptionsEncoder(settings, alternatives, rules);
    }

    @Override
    public Decoder newDecoder() {
        return new OptionsDecoder();
    }

    @Override
    protected boolean offers(SelfTradePrevention prevention) {
        return prevention != SelfTradePrevention.DECREMENT;
    }

    @Override
    protected PillarOptions with(PillarLogin login) {
        return with(login, settings.badge(), settings.marketMakerId());
    }

    @Override
    protected void checkRequest(Request request) {
        if (OutcryRules.covers(request)) {
            outcry.check(request);
        } else {
            rules.check(request);
        }
    }

    @Override
    protected boolean offersRequest(Request request) {
        return AssetClass.OPTIONS.admits(request)
                && (request instanceof NewOrder
                        || request instanceof ComplexOrder
                        || request instanceof Cross
                        || request instanceof MassCancel);
    }

    @Override
    public List<Request> killRequests() {
        return List.of(new MassCancel().scope(MassCancel.Scope.SESSION).selection(MassCancel.Selection.ALL_BUT_GTC));
    }

    private static PillarOptions on(String mic, boolean american) {
        return new PillarOptions(
                new PillarOptionSettings(new PillarLogin(mic, BLANK_SETTINGS), american, "", ""), Set.of());
    }

    private PillarOptions with(PillarLogin login, String badge, String marketMakerId) {
        return new PillarOptions(
                new PillarOptionSettings(login, settings.american(), badge, marketMakerId), alternatives);
    }
}
