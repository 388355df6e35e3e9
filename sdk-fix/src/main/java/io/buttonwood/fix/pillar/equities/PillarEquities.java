package io.buttonwood.fix.pillar.equities;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.fix.internal.AllowedText;
import io.buttonwood.fix.pillar.PillarDialect;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The dialect for stocks on one of NYSE's five Pillar markets. Immutable: each setter returns a copy.
 *
 * <pre>{@code PillarEquities.nyse().senderCompId("FIRM1").password(secret).firm("ABCD")}</pre>
 */
public final class PillarEquities extends PillarDialect<PillarEquities> {
    static final String ID = "pillar-equities";

    private static final String BLANK_SETTINGS = "00T";

    private final EquitiesSettings settings;
    private final RequestRules rules;

    private PillarEquities(PillarLogin login, EquitiesSettings settings) {
        super(login);
        this.settings = settings;
        this.rules = new RequestRules(settings);
    }

    /** Returns the dialect for the New York Stock Exchange, XNYS. */
    public static PillarEquities nyse() {
        return on(Market.NYSE);
    }

    /** Returns the dialect for NYSE American, XASE. */
    public static PillarEquities american() {
        return on(Market.AMERICAN);
    }

    /** Returns the dialect for NYSE National, XCIS. */
    public static PillarEquities national() {
        return on(Market.NATIONAL);
    }

    /** Returns the dialect for NYSE Arca, ARCX. */
    public static PillarEquities arca() {
        return on(Market.ARCA);
    }

    /** Returns the dialect for NYSE Texas, XCHI. */
    public static PillarEquities texas() {
        return on(Market.TEXAS);
    }

    static PillarEquities on(Market market) {
        return new PillarEquities(new PillarLogin(market.mic, BLANK_SETTINGS), new EquitiesSettings(market));
    }

    /** Sets the capacity of an order that gives none. */
    public PillarEquities capacity(Capacity capacity) {
        Settings.check(
                EquityCodes.capacity(capacity) != 0 && capacity != Capacity.ERROR_ACCOUNT,
                "capacity must be AGENCY, PRINCIPAL or RISKLESS_PRINCIPAL");
        return with(settings.withCapacity(capacity));
    }

    /** Sets the MMID, for tag 50 of each order that gives none. It earns the order a market maker's credit. */
    public PillarEquities marketMakerId(String id) {
        Settings.check(
                !id.isEmpty() && id.length() <= RequestRules.LONGEST_MARKET_MAKER_ID && AllowedText.PILLAR.allows(id),
                "marketMakerId needs 1 to 32 characters, and " + AllowedText.PILLAR.rule);
        return with(settings.withMarketMakerId(id));
    }

    /** Sets the round lot, which is the least that a reserve order may show. It is 100 by default. */
    public PillarEquities roundLot(int shares) {
        return with(settings.withRoundLots(checkedLot(shares), settings.roundLots()));
    }

    /** Sets the round lot of one stock. */
    public PillarEquities roundLot(Instrument stock, int shares) {
        Map<Instrument, Integer> lots = new HashMap<>(settings.roundLots());
        lots.put(stock, checkedLot(shares));
        return with(settings.withRoundLots(settings.roundLot(), lots));
    }

    /** Refuses a price that is not in cents or, below 1.00, in steps of 0.0001. Off by default: the tables allow six decimals. */
    public PillarEquities pennyTicks(boolean on) {
        return with(settings.withPennyTicks(on));
    }

    /** Sends 9303=N on the order types that never route, as well as on those that are told not to. On by default. */
    public PillarEquities impliedRouting(boolean on) {
        return with(settings.withImpliedRouting(on));
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Encoder newEncoder() {
        return new EquitiesEncoder(pillarLogin(), settings);
    }

    @Override
    public Decoder newDecoder() {
        return new EquitiesDecoder();
    }

    @Override
    protected void checkRequest(Request request) {
        rules.check(request);
    }

    @Override
    protected PillarEquities with(PillarLogin login) {
        return new PillarEquities(login, settings);
    }

    @Override
    protected boolean offersRequest(Request request) {
        return AssetClass.EQUITIES.admits(request)
                && (request instanceof NewOrder
                        || request instanceof MassCancel
                        || (request instanceof Cross && settings.market() == Market.TEXAS));
    }

    @Override
    public List<Request> killRequests() {
        return List.of(new MassCancel().scope(MassCancel.Scope.SESSION).selection(MassCancel.Selection.ALL));
    }

    private PillarEquities with(EquitiesSettings changed) {
        return new PillarEquities(pillarLogin(), changed);
    }

    private static int checkedLot(int shares) {
        Settings.check(shares >= 1 && shares <= 100, "a round lot must be from 1 to 100");
        return shares;
    }
}
