package io.buttonwood.mock.internal.pillar;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Option;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.fix.FixDialect;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixSession;
import io.buttonwood.mock.internal.market.Cause;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.venue.Conversation;
import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Pillar FIX gateway, for options or for equities: its logins, its desks, and the ways in which it can fail. */
public final class PillarGateway implements Gateway {
    private static final String LOGIN = "CLIENT";
    private static final String FIRM = "ABCD";

    private final Floor floor;
    private final List<Mic> markets;
    private final PillarSessionRules rules;
    private final FixDialect dialect;
    private final Map<String, Login> logins = new LinkedHashMap<>();
    private final Post post;
    private final OrderReports reports;
    private final TradeReports trades;
    private final BulkCancels bulkCancels;
    private final Official official;
    private final OrderDesk desk;
    private final Crosses crosses;
    private final FloorTrades floorTrades;
    private final Allocations allocations;
    private final Notices notices;
    private boolean limitsRate = true;
    private long throttled;

    private PillarGateway(Floor floor, boolean options) {
        this.floor = floor;
        markets = Stream.of(Mic.values())
                .filter(market -> market.isOptions() == options)
                .toList();
        rules = new PillarSessionRules(options);
        dialect = new FixDialect(rules, rules.dictionary(), session -> login(session.login()));
        post = new Post(floor);
        reports = new OrderReports(floor, post);
        trades = new TradeReports(floor, post);
        bulkCancels = new BulkCancels(floor, post);
        official = new Official(floor, post, reports);
        desk = new OrderDesk(floor, reports, bulkCancels, official);
        crosses = new Crosses(floor, reports);
        floorTrades = new FloorTrades(floor, post, official, trades);
        allocations = new Allocations(floor, post, official, floorTrades, trades);
        notices = new Notices(floor, reports);
        floor.market().script().giveNothingBack();
    }

    public static Gateway options(Floor floor) {
        return new PillarGateway(floor, true);
    }

    public static Gateway equities(Floor floor) {
        return new PillarGateway(floor, false);
    }

    @Override
    public Conversation open(Line line) {
        return new PillarConversation(this, floor, line);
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
        notices.endDay(floor.today().minusDays(1));
        logins.values().forEach(login -> login.session().logOut("the trading day has ended"));
        logins.values().forEach(Login::restartNumbers);
        logins.values().forEach(Login::forgetSettings);
        bulkCancels.startDay();
        allocations.startDay();
        notices.startDay();
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        keys.put("senderCompId", LOGIN);
        keys.put("market", markets.get(0).name());
        keys.put("firm", FIRM);
        if (isOptions()) {
            keys.put("badge", "1234");
        }
        if (floor.password() != null) {
            keys.put("username", LOGIN);
            keys.put("passwordEnv", "MOCK_PASSWORD");
        }
    }

    public Official official() {
        return official;
    }

    public Allocations allocations() {
        return allocations;
    }

    public Notices notices() {
        return notices;
    }

    public void limitRate(boolean on) {
        limitsRate = on;
    }

    public long throttledMessages() {
        return throttled;
    }

    public boolean isLockedOut(String name) {
        Login login = logins.get(name);
        return login != null && login.lockout().isOn(floor.now());
    }

    public void defaultSettings(String login, String rawData) {
        if (!rawData.matches(rules.settingsPattern())) {
            throw new IllegalArgumentException(
                    "the settings " + Printable.quote(rawData) + " must match " + rules.settingsPattern());
        }
        login(login).defaults(new Settings(rawData));
    }

    public void loadGoodTillCancel(String login, String id, Option series, Side side, long quantity, long price) {
        if (floor.market().script().fillsAutomatically() || wouldTrade(series, side, price)) {
            throw new IllegalStateException("an order from an earlier day must not trade as it is loaded");
        }
        notices.load(login(login), FIRM, id, series, side, quantity, price);
    }

    /** {@code dropLines} ends every connection. The cancels that this brings are numbered as the backup would. */
    public void failOver(Runnable dropLines) {
        for (Login login : logins.values()) {
            login.session().detach();
            login.resumeNumbers();
            login.lockout().clear();
        }
        dropLines.run();
    }

    public void restart(Runnable dropLines) {
        failOver(dropLines);
        cancelEverything();
    }

    public void startOver(Runnable dropLines, boolean reportsCancels) {
        for (Login login : logins.values()) {
            login.session().detach();
            login.restartNumbers();
        }
        dropLines.run();
        cancelEverything();
        if (!reportsCancels) {
            logins.values().forEach(Login::restartNumbers);
        }
    }

    /** Whether or not it has ever connected. */
    public Login login(String name) {
        return logins.computeIfAbsent(name, any -> new Login(this, floor, name, markets.get(0)));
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

    public Post post() {
        return post;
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
        Form form = requireNonNull(Form.of(request, isOptions()));
        switch (form) {
            case EQUITY_ORDER, ORDER, CLEAR_THE_BOOK, COMPLEX_ORDER, OUTCRY_ORDER, OUTCRY_COMPLEX_ORDER ->
                desk.onOrder(login, form, request);
            case CROSS, COMPLEX_CROSS -> crosses.onCross(login, form, request);
            case TRADE -> floorTrades.onTrade(login, request);
            case FLEX_PRICE -> floorTrades.onFlexPrice(login, request);
            case ALLOCATION -> allocations.onRequest(login, request);
            default -> desk.onAmendment(login, form, request);
        }
    }

    void onReport(Report report) {
        Trade trade = report.trade();
        if (trade == null) {
            reports.onReport(report);
            return;
        }
        Deal deal = trades.onReport(report, trade);
        if (report.kind() != Report.Kind.TRADED) {
            allocations.onAmended(deal);
        }
    }

    private boolean isOptions() {
        return markets.get(0).isOptions();
    }

    private boolean wouldTrade(Option series, Side side, long price) {
        Market.Level other = floor.market().best(series, side == Side.BUY ? Side.SELL : Side.BUY);
        return other.quantity() > 0 && (side == Side.BUY ? price >= other.price() : price <= other.price());
    }

    private void cancelEverything() {
        Ticket.openOrders(floor).forEach(order -> floor.market().cancel(order, Cause.EXCHANGE));
        logins.values().forEach(Login::forgetSettings);
    }
}
