package io.buttonwood.binary.utp;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.RateLimit;
import io.buttonwood.session.spi.Settings;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The dialect of UTPDirect, NYSE's binary protocol for stock orders. Immutable: each setter returns a copy.
 *
 * <pre>{@code UtpDirect.nyse().senderCompId("FIRM1").firm("ABCD")}</pre>
 */
public final class UtpDirect implements Dialect {
    static final String ID = "utp-direct";

    private static final RateLimit RATE_LIMIT = new RateLimit(1000, Duration.ofSeconds(1));

    private final UtpSettings settings;
    private final UtpRules rules;

    private UtpDirect(UtpSettings settings) {
        this.settings = settings;
        this.rules = new UtpRules(settings);
    }

    /** Returns the dialect for the New York Stock Exchange. */
    public static UtpDirect nyse() {
        return new UtpDirect(new UtpSettings());
    }

    /** Sets the login's name. Required. */
    public UtpDirect senderCompId(String id) {
        Settings.check(id.matches("[!-~]{1,12}"), "senderCompId must be 1 to 12 ASCII characters, with no space");
        return with(copy -> copy.senderCompId = id);
    }

    /** Sets the firm's mnemonic, which goes on every request. Required. */
    public UtpDirect firm(String mnemonic) {
        Settings.check(mnemonic.matches("[A-Z0-9]{1,5}"), "firm must be 1 to 5 capital letters or digits");
        return with(copy -> copy.firm = mnemonic);
    }

    /** Has the venue cancel all but auction orders when the connection ends, even if it is the router that closes it. */
    public UtpDirect cancelOnDisconnect(boolean cancel) {
        return with(copy -> copy.cancelOnDisconnect = cancel);
    }

    /** Asks for the long form of a fill, which has the symbol and the order's terms. */
    public UtpDirect verboseFills(boolean verbose) {
        return with(copy -> copy.verboseFills = verbose);
    }

    /** Asks to be told when the venue gives an order a new id. */
    public UtpDirect unsolicitedAcks(boolean subscribe) {
        return with(copy -> copy.unsolicitedAcks = subscribe);
    }

    /** Sets how long either side may be silent before we send: 30 by default. After twice that, we disconnect. */
    public UtpDirect heartbeatSeconds(int seconds) {
        Settings.check(seconds >= 1 && seconds <= 60, "heartbeatSeconds must be from 1 to 60");
        return with(copy -> copy.heartbeatSeconds = seconds);
    }

    /** Sets the branch code at which each day's generated ids start. By default it is worked out from the login. */
    public UtpDirect firstBranchCode(String code) {
        int branch = OrderIds.branch(code, code.length());
        Settings.check(
                branch >= 0 && !OrderIds.isReserved(branch),
                "firstBranchCode must be 2 or 3 capital letters, and none of " + OrderIds.RESERVED_NAMES);
        return with(copy -> copy.firstBranch = branch);
    }

    /** Sets the capacity of an order that gives none. Without this setting, every order must give one. */
    public UtpDirect capacity(Capacity capacity) {
        Settings.check(UtpCodes.capacity(capacity) != 0, "capacity " + UtpRules.CAPACITY_RULE);
        return with(copy -> copy.capacity = capacity);
    }

    /** Sets the shares in a round lot: 100 by default. */
    public UtpDirect roundLot(int shares) {
        Settings.check(shares > 0, "a round lot must be above zero");
        return with(copy -> copy.roundLot = shares);
    }

    /** Sets the round lot of one stock. */
    public UtpDirect roundLot(Instrument stock, int shares) {
        Settings.check(shares > 0, "a round lot must be above zero");
        Map<Instrument, Integer> lots = new HashMap<>(settings.roundLots);
        lots.put(stock, shares);
        return with(copy -> copy.roundLots = Map.copyOf(lots));
    }

    /** Sets the stocks that have not moved to Pillar, and keep the older rules. By default there are none. */
    public UtpDirect unmigratedSymbols(Collection<? extends Instrument> stocks) {
        return with(copy -> {
            copy.allUnmigrated = false;
            copy.unmigrated = Set.copyOf(stocks);
        });
    }

    /** Applies the older rules to every stock. */
    public UtpDirect allSymbolsUnmigrated() {
        return with(copy -> copy.allUnmigrated = true);
    }

    /** Sets whether to skip the number of a request too old to resend, as by default, or to stop the session. */
    public UtpDirect skipNumbers(boolean skip) {
        return with(copy -> copy.skipNumbers = skip);
    }

    /** Sets whether an order keeps its id through a {@code reduceOnly} replace, as by default, or takes the new one. */
    public UtpDirect reduceKeepsId(boolean keeps) {
        return with(copy -> copy.reduceKeepsId = keeps);
    }

    /** Sets whether to read on past a gap in the venue's replay, as by default, or to stop the session. */
    public UtpDirect acceptGaps(boolean accept) {
        return with(copy -> copy.acceptGaps = accept);
    }

    /**
     * Logs on with -1, giving up the reports that were missed. It applies only while the journal has counted these
     * messages today, or none, so a later disconnect is recovered as usual.
     *
     * <p>The {@code Disconnected} that stopped the session gives both numbers. For a lost journal they are 0.
     */
    public UtpDirect skipReplayAt(long sent, long received) {
        Settings.check(sent >= 0 && received >= 0, "skipReplayAt must not be negative");
        return with(copy -> copy.skipReplayAt = new UtpSettings.MessageCounts(sent, received));
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String login() {
        Settings.check(!settings.senderCompId.isEmpty(), "senderCompId is required");
        Settings.check(!settings.firm.isEmpty(), "firm is required");
        return settings.senderCompId;
    }

    @Override
    public Heartbeats heartbeats() {
        Duration interval = Duration.ofSeconds(settings.heartbeatSeconds);
        return new Heartbeats(interval, interval, interval.multipliedBy(2));
    }

    @Override
    public RateLimit rateLimit() {
        return RATE_LIMIT;
    }

    @Override
    public void check(Request request) {
        rules.check(request);
    }

    @Override
    public Encoder newEncoder() {
        return new UtpEncoder(settings);
    }

    @Override
    public Decoder newDecoder() {
        return new UtpDecoder();
    }

    @Override
    public Protocol newProtocol(Link link) {
        return new UtpProtocol(settings, link);
    }

    @Override
    public String toString() {
        return ID + " " + settings.senderCompId;
    }

    @Override
    public boolean offers(Request request) {
        return AssetClass.EQUITIES.admits(request) && (request instanceof NewOrder || request instanceof MassCancel);
    }

    @Override
    public List<Request> killRequests() {
        return List.of(
                new MassCancel().scope(MassCancel.Scope.SESSION).selection(MassCancel.Selection.ALL_BUT_CLOSING));
    }

    private UtpDirect with(Consumer<UtpSettings> change) {
        return new UtpDirect(settings.with(change));
    }
}
