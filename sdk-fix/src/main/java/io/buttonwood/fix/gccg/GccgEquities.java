package io.buttonwood.fix.gccg;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.fix.arca.ArcaDialect;
import io.buttonwood.fix.arca.internal.ArcaFields;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.FixLogin;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Settings;
import java.util.List;

/**
 * The dialect for stocks on NYSE Arca's GCCG gateway. Immutable: each setter returns a copy.
 *
 * <pre>{@code GccgEquities.arca().senderCompId("FIRM1").firm("ABCD1").cancelOnDisconnect(true)}</pre>
 *
 * <p>Eight settings are positions in the logon's profile, which is sent as far as the last of them that is given. For
 * the rest, what the venue has on file stands.
 */
public final class GccgEquities extends ArcaDialect<GccgEquities> {
    /** What the venue adds to each order that has none of these instructions. */
    public enum DefaultInstruction {
        NONE('Z'),
        AVOID_MIDPOINT('0'),
        AVOID_INDICATIONS('2'),
        ADD_LIQUIDITY_ONLY('A');

        private final char code;

        DefaultInstruction(char code) {
            this.code = code;
        }
    }

    static final String ID = "gccg-equities";

    private final GccgSettings settings;
    private final GccgRules rules;

    private GccgEquities(ArcaLogin login, GccgSettings settings) {
        super(login.with(copy -> copy.profile = settings.profile()));
        this.settings = settings;
        this.rules = new GccgRules(login, settings);
    }

    /** Returns the dialect for NYSE Arca. */
    public static GccgEquities arca() {
        return new GccgEquities(new ArcaLogin(), GccgSettings.DEFAULTS);
    }

    /** Sets whether the venue tries to cancel the session's orders on a disconnect (position 1). Off by default. */
    public GccgEquities cancelOnDisconnect(boolean on) {
        return with(GccgSettings.ProfilePosition.CANCEL_ON_DISCONNECT, on);
    }

    /** Sets whether the venue reports busts and corrections (position 2). On by default. */
    public GccgEquities sendBusts(boolean on) {
        return with(GccgSettings.ProfilePosition.BUSTS_AND_CORRECTIONS, on);
    }

    /** Sets whether fills have LiquidityIndicator, tag 9730 (position 3). On by default. */
    public GccgEquities sendLiquidityIndicator(boolean on) {
        return with(GccgSettings.ProfilePosition.LIQUIDITY_INDICATOR, on);
    }

    /** Sets whether fills have ArcaExID, tag 9731 (position 4). Off by default. */
    public GccgEquities sendArcaExId(boolean on) {
        return with(GccgSettings.ProfilePosition.ARCA_EX_ID, on);
    }

    /** Sets the default of ExtendedExecInst, tag 9416 (position 5). */
    public GccgEquities defaultInstruction(DefaultInstruction instruction) {
        return with(settings.with(GccgSettings.ProfilePosition.DEFAULT_INSTRUCTION, instruction.code));
    }

    /** Sets whether fills have ExecBroker, tag 76 (position 6). Off by default. */
    public GccgEquities sendExecBroker(boolean on) {
        return with(GccgSettings.ProfilePosition.EXEC_BROKER, on);
    }

    /** Sets whether every limit order has {@link Instruction#ROUTE_IF_LOCKED} (position 7). Off by default. */
    public GccgEquities routeIfLocked(boolean on) {
        return with(GccgSettings.ProfilePosition.ROUTE_IF_LOCKED, on);
    }

    /** Sets whether the venue's times have microseconds (position 8). Off by default. */
    public GccgEquities microsecondTimestamps(boolean on) {
        return with(GccgSettings.ProfilePosition.MICROSECONDS, on);
    }

    /** Sets the capacity of an order that gives none: agency or principal. */
    public GccgEquities capacity(Capacity capacity) {
        Settings.check(ArcaFields.rule80A(capacity, null) != 0, "capacity " + ArcaRules.CAPACITY_RULE);
        return with(settings.withCapacity(capacity));
    }

    /** Sets the market maker's agreed trader name, for a quote that gives none. */
    public GccgEquities marketMakerId(String id) {
        return with(settings.withMarketMakerId(FixLogin.checkedId("marketMakerId", id, 10)));
    }

    /** Makes this an odd-lot dealer's second session. It refuses every request, but its fills count in positions. */
    public GccgEquities oddLotDealer(boolean on) {
        return withRole(ArcaLogin.Role.ODD_LOTS, on);
    }

    /** Sends an ISO cross and post with 18=f 5, as the specification prints it, and not with 18=f 6. */
    public GccgEquities sweepAndPostAsPrinted(boolean on) {
        return with(settings.withSweepAndPostAsPrinted(on));
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public boolean readsComstock() {
        return true;
    }

    @Override
    public Encoder newEncoder() {
        return new GccgEncoder(arcaLogin(), settings);
    }

    @Override
    public Decoder newDecoder() {
        return new GccgDecoder();
    }

    @Override
    protected void checkRequest(Request request) {
        rules.check(request);
    }

    @Override
    protected GccgEquities with(ArcaLogin login) {
        return new GccgEquities(login, settings);
    }

    @Override
    protected boolean offersRequest(Request request) {
        return AssetClass.EQUITIES.admits(request)
                && (request instanceof NewOrder || request instanceof Cross || request instanceof MassCancel);
    }

    @Override
    public List<Request> killRequests() {
        return List.of(new MassCancel().scope(MassCancel.Scope.SESSION).selection(MassCancel.Selection.ALL));
    }

    private GccgEquities with(GccgSettings.ProfilePosition position, boolean on) {
        return with(settings.with(position, on ? '1' : '0'));
    }

    private GccgEquities with(GccgSettings changed) {
        return new GccgEquities(arcaLogin(), changed);
    }
}
