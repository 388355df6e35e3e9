package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;

import io.buttonwood.api.Option;
import io.buttonwood.mock.internal.binary.BinaryGateway;
import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The Market Maker Direct logins of one venue, its series and its market makers. */
public final class MmGateway extends BinaryGateway<MmSession> {
    private static final int UNKNOWN = -1;
    private static final int LATEST_VERSION = 3;

    private final SeriesTable table;
    private final Map<String, MarketMaker> makers = new LinkedHashMap<>();
    private final Set<String> cancelSessions = new HashSet<>();
    private final Map<Series, Integer> rejectedSeries = new HashMap<>();

    public MmGateway(VenueContext venue) {
        super(venue, MmLayouts.PROTOCOL);
        table = new SeriesTable(venue.today());
        venue.market().fitFixedFields(price -> MmReports.scaled(price) != null);
    }

    public SeriesTable table() {
        return table;
    }

    public MmCommands commands() {
        return new MmCommands(this, venue.market());
    }

    public void clearSeries() {
        if (!sessions.isEmpty()) {
            throw new IllegalStateException("the series table can be cleared only before the first logon");
        }
        table.clear();
        rejectedSeries.clear();
        makers.values().forEach(maker -> maker.books().clear());
    }

    public void dedicateToCancels(String login) {
        cancelSessions.add(login);
    }

    public void rejectQuotes(Option option, int code) {
        rejectedSeries.put(table.listed(option), code);
    }

    @Override
    public void startDay() {
        super.startDay();
        table.startDay(venue.today());
        makers.values().forEach(MarketMaker::startDay);
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        keys.put("senderCompId", "USER1");
        keys.put("marketMakerId", "MM01");
    }

    @Override
    protected MmSession admit(BinaryMessage logon) throws BinaryReject {
        String login = logon.text("UserName");
        require(logon.illFormedField() == null, RejectCode.LOGON_READ_FAILED, "Logon read failed");
        require(!login.isEmpty(), RejectCode.USER_NOT_FOUND, "User name not found");
        require(
                logon.number("Version") >= 1 && logon.number("Version") <= LATEST_VERSION,
                RejectCode.INVALID_VALUE,
                "Invalid version");
        if (isDisabled(login)) {
            throw BinaryReject.blameless(RejectCode.SESSION_DISABLED, "Client session disabled");
        }
        require(!isLoggedOn(login), RejectCode.SESSION_ACTIVE, "Client session already active");
        long last = logon.number("LastSequenceNumber");
        require(last >= -1 && last <= lastSentTo(login), RejectCode.INVALID_SEQUENCE_NUMBER, "Invalid sequence number");
        table.rowsKnown(logon.number("LastSeriesIndex"));
        return sessions.computeIfAbsent(login, id -> new MmSession(this, venue, id));
    }

    @Override
    protected BinaryMessage logonReject(BinaryMessage logon, BinaryReject reject) {
        return reject(reject, lastSentTo(logon.text("UserName")), table.lastIndex());
    }

    @Override
    protected Optional<BinaryMessage> rejectFirstMessage(boolean claimsToBeLogon) {
        BinaryReject reject = claimsToBeLogon
                ? BinaryReject.violation(RejectCode.LOGON_READ_FAILED, "Logon read failed")
                : BinaryReject.violation(RejectCode.NOT_LOGON, "Not a logon message");
        return Optional.of(reject(reject, UNKNOWN, UNKNOWN));
    }

    static BinaryMessage reject(BinaryReject reject, long lastSent, int lastIndex) {
        return MmLayouts.LOGON_REJECT
                .create()
                .set("LastSequenceNumberSent", lastSent)
                .set("LastSeriesIndexSent", lastIndex)
                .set("LogonStatus", reject.code())
                .set("Text", reject.text());
    }

    /** Checks what all of a market maker's requests have in common, and returns the market maker. */
    MarketMaker sender(BinaryMessage request) throws BinaryReject {
        String illFormed = request.illFormedField();
        require(
                !request.text("MarketMakerId").isEmpty() && !"MarketMakerId".equals(illFormed),
                RejectCode.INVALID_MMID,
                "invalid market maker id");
        require(illFormed == null, RejectCode.INVALID_VALUE, "invalid value in " + illFormed);
        require(
                !request.has("SendingTime") || request.number("SendingTime") > 0,
                RejectCode.INVALID_VALUE,
                "the sending time must be above 0");
        return maker(request.text("MarketMakerId"));
    }

    public MarketMaker maker(String id) {
        return makers.computeIfAbsent(id, key -> new MarketMaker(key, table, venue));
    }

    Stream<QuoteBook> books() {
        return makers.values().stream().flatMap(maker -> maker.books().stream());
    }

    boolean isCancelSession(String login) {
        return cancelSessions.contains(login);
    }

    int scriptedCode(Series series) {
        return rejectedSeries.getOrDefault(series, RejectCode.SUCCESS);
    }
}
