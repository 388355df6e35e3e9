package io.buttonwood.mock.internal.pillar;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Option;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.session.FixDialect;
import io.buttonwood.mock.internal.fix.session.FixSession;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.pillar.message.LogonSettings;
import io.buttonwood.mock.internal.pillar.message.Mic;
import io.buttonwood.mock.internal.pillar.message.RequestType;
import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ConnectionHandler;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Pillar FIX gateway, for options or equities: its logins, its request handlers, and the ways it can fail. */
public final class PillarGateway implements Gateway {
    private static final String LOGIN = "CLIENT";
    private static final String FIRM = "ABCD";

    private final VenueContext venue;
    private final List<Mic> markets;
    private final PillarSessionRules rules;
    private final FixDialect dialect;
    private final Map<String, Login> logins = new LinkedHashMap<>();
    private final ReportSender sender;
    private final OrderReports reports;
    private final TradeReports trades;
    private final BulkCancels bulkCancels;
    private final TradingOfficial official;
    private final PillarOrderEntry orders;
    private final Crosses crosses;
    private final FloorTrades floorTrades;
    private final Allocations allocations;
    private final UnsolicitedReports unsolicited;
    private boolean limitsRate = true;
    private long throttled;

    private PillarGateway(VenueContext venue, boolean options) {
        this.venue = venue;
        markets = Stream.of(Mic.values())
                .filter(market -> market.isOptions() == options)
                .toList();
        rules = new PillarSessionRules(options);
        dialect = new FixDialect(rules, rules.dictionary(), session -> login(session.login()));
        sender = new ReportSender(venue);
        reports = new OrderReports(venue, sender);
        trades = new TradeReports(venue, sender);
        bulkCancels = new BulkCancels(venue, sender);
        official = new TradingOfficial(venue, sender, reports);
        orders = new PillarOrderEntry(venue, reports, bulkCancels, official);
        crosses = new Crosses(venue, reports);
        floorTrades = new FloorTrades(venue, sender, official, trades);
        allocations = new Allocations(venue, sender, official, floorTrades, trades);
        unsolicited = new UnsolicitedReports(venue, reports);
        venue.market().commands().giveNothingBack();
    }

    public static Gateway options(VenueContext venue) {
        return new PillarGateway(venue, true);
    }

    public static Gateway equities(VenueContext venue) {
        return new PillarGateway(venue, false);
    }

    @Override
    public ConnectionHandler open(ClientConnection connection) {
        return new PillarConnectionHandler(this, venue, connection);
    }

    @Override
    public List<String> logins() {
        return logins.values().stream()
                .map(Login::session)
                .filter(FixSession::isLoggedOn)
                .map(FixSession::login)
                .toList();
    }

    @Override
    public boolean skipSequenceNumber() {
        logins.values().forEach(login -> login.session().skipNumber());
        return !logins.isEmpty();
    }

    @Override
    public void startDay() {
        unsolicited.endDay(venue.today().minusDays(1));
        logins.values().forEach(login -> login.session().logOut("the trading day has ended"));
        logins.values().forEach(Login::restartNumbers);
        logins.values().forEach(Login::forgetSettings);
        bulkCancels.startDay();
        allocations.startDay();
        unsolicited.startDay();
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        keys.put("senderCompId", LOGIN);
        keys.put("market", markets.get(0).name());
        keys.put("firm", FIRM);
        if (isOptions()) {
            keys.put("badge", "1234");
        }
        if (venue.password() != null) {
            keys.put("username", LOGIN);
            keys.put("passwordEnv", "MOCK_PASSWORD");
        }
    }

    public TradingOfficial official() {
        return official;
    }

    public Allocations allocations() {
        return allocations;
    }

    public UnsolicitedReports unsolicited() {
        return unsolicited;
    }

    public void limitRate(boolean on) {
        limitsRate = on;
    }

    public long throttledMessages() {
        return throttled;
    }

    public boolean isLockedOut(String name) {
        Login login = logins.get(name);
        return login != null && login.lockout().isOn(venue.now());
    }

    public void defaultSettings(String login, String rawData) {
        if (!rawData.matches(rules.settingsPattern())) {
            throw new IllegalArgumentException(
                    "the settings " + Printable.quote(rawData) + " must match " + rules.settingsPattern());
        }
        login(login).defaults(new LogonSettings(rawData));
    }

    public void loadGoodTillCancel(String login, String id, Option series, Side side, long quantity, long price) {
        if (venue.market().commands().fillsAutomatically() || wouldTrade(series, side, price)) {
            throw new IllegalStateException("an order from an earlier day must not trade as it is loaded");
        }
        unsolicited.load(login(login), FIRM, id, series, side, quantity, price);
    }

    /** Fails over. The numbers go back first, so that cancels on disconnect are numbered as by the backup. */
    public void failOver(Runnable dropConnections) {
        for (Login login : logins.values()) {
            login.session().detach();
            login.resumeNumbers();
            login.lockout().clear();
        }
        dropConnections.run();
    }

    public void restart(Runnable dropConnections) {
        failOver(dropConnections);
        cancelEverything();
    }

    public void startOver(Runnable dropConnections, boolean reportsCancels) {
        for (Login login : logins.values()) {
            login.session().detach();
            login.restartNumbers();
        }
        dropConnections.run();
        cancelEverything();
        if (!reportsCancels) {
            logins.values().forEach(Login::restartNumbers);
        }
    }

    /** Returns a login, and creates it if it has never connected. */
    public Login login(String name) {
        return logins.computeIfAbsent(name, any -> new Login(this, venue, name, markets.get(0)));
    }

    boolean serves(String targetCompId) {
        return markets.stream().anyMatch(market -> market.name().equals(targetCompId));
    }

    FixDialect dialect() {
        return dialect;
    }

    PillarSessionRules rules() {
        return rules;
    }

    public ReportSender sender() {
        return sender;
    }

    BulkCancels bulkCancels() {
        return bulkCancels;
    }

    boolean limitsRate() {
        return limitsRate;
    }

    void countThrottled() {
        throttled++;
    }

    void onRequest(Login login, FixMessage request) {
        RequestType type = requireNonNull(RequestType.of(request, isOptions()));
        switch (type) {
            case EQUITY_ORDER, ORDER, CLEAR_THE_BOOK, COMPLEX_ORDER, OUTCRY_ORDER, OUTCRY_COMPLEX_ORDER ->
                orders.onOrder(login, type, request);
            case CROSS, COMPLEX_CROSS -> crosses.onCross(login, type, request);
            case TRADE -> floorTrades.onTrade(login, request);
            case FLEX_PRICE -> floorTrades.onFlexPrice(login, request);
            case ALLOCATION -> allocations.onRequest(login, request);
            default -> orders.onAmendment(login, type, request);
        }
    }

    void onReport(Report report) {
        Trade trade = report.trade();
        if (trade == null) {
            reports.onReport(report);
            return;
        }
        ReportedTrade reported = trades.onReport(report, trade);
        if (report.kind() != Report.Kind.TRADED) {
            allocations.onAmended(reported);
        }
    }

    private boolean isOptions() {
        return markets.get(0).isOptions();
    }

    private boolean wouldTrade(Option series, Side side, long price) {
        Market.Level other = venue.market().best(series, side == Side.BUY ? Side.SELL : Side.BUY);
        return other.quantity() > 0 && (side == Side.BUY ? price >= other.price() : price <= other.price());
    }

    private void cancelEverything() {
        ClientOrder.openOrders(venue).forEach(order -> venue.market().cancel(order, CancelCause.EXCHANGE));
        logins.values().forEach(Login::forgetSettings);
    }
}
