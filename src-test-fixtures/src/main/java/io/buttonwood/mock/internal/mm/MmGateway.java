package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.Rejection.require;

import io.buttonwood.api.Option;
import io.buttonwood.mock.internal.binary.BinaryGateway;
import io.buttonwood.mock.internal.binary.Packet;
import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.venue.Floor;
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
    private final Map<String, Maker> makers = new LinkedHashMap<>();
    private final Set<String> cancelSessions = new HashSet<>();
    private final Map<Series, Integer> rejectedSeries = new HashMap<>();

    public MmGateway(Floor floor) {
        super(floor, MmLayouts.PROTOCOL);
        table = new SeriesTable(floor.today());
        floor.market().fitFixedFields(price -> MmReports.scaled(price) != null);
    }

    public SeriesTable table() {
        return table;
    }

    public MmScript script() {
        return new MmScript(this, floor.market());
    }

    public void clearSeries() {
        if (!sessions.isEmpty()) {
            throw new IllegalStateException("the series table can be cleared only before the first logon");
        }
        table.clear();
        rejectedSeries.clear();
        makers.values().forEach(maker -> maker.appointments().clear());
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
        table.startDay(floor.today());
        makers.values().forEach(Maker::startDay);
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        keys.put("senderCompId", "USER1");
        keys.put("marketMakerId", "MM01");
    }

    @Override
    protected MmSession admit(Packet logon) throws Rejection {
        String login = logon.text("UserName");
        require(logon.illFormedField() == null, Code.LOGON_READ_FAILED, "Logon read failed");
        require(!login.isEmpty(), Code.USER_NOT_FOUND, "User name not found");
        require(
                logon.number("Version") >= 1 && logon.number("Version") <= LATEST_VERSION,
                Code.INVALID_VALUE,
                "Invalid version");
        if (isDisabled(login)) {
            throw Rejection.blameless(Code.SESSION_DISABLED, "Client session disabled");
        }
        require(!isLoggedOn(login), Code.SESSION_ACTIVE, "Client session already active");
        long last = logon.number("LastSequenceNumber");
        require(last >= -1 && last <= lastSentTo(login), Code.INVALID_SEQUENCE_NUMBER, "Invalid sequence number");
        table.rowsKnown(logon.number("LastSeriesIndex"));
        return sessions.computeIfAbsent(login, id -> new MmSession(this, floor, id));
    }

    @Override
    protected Packet logonReject(Packet logon, Rejection rejection) {
        return reject(rejection, lastSentTo(logon.text("UserName")), table.lastIndex());
    }

    @Override
    protected Optional<Packet> answerToStranger(boolean claimsToBeLogon) {
        Rejection rejection = claimsToBeLogon
                ? Rejection.violation(Code.LOGON_READ_FAILED, "Logon read failed")
                : Rejection.violation(Code.NOT_LOGON, "Not a logon message");
        return Optional.of(reject(rejection, UNKNOWN, UNKNOWN));
    }

    static Packet reject(Rejection rejection, long lastSent, int lastIndex) {
        return MmLayouts.LOGON_REJECT
                .create()
                .set("LastSequenceNumberSent", lastSent)
                .set("LastSeriesIndexSent", lastIndex)
                .set("LogonStatus", rejection.code())
                .set("Text", rejection.text());
    }

    /** Checks what all of a market maker's requests have in common, and returns the market maker. */
    Maker sender(Packet request) throws Rejection {
        String illFormed = request.illFormedField();
        require(
                !request.text("MarketMakerId").isEmpty() && !"MarketMakerId".equals(illFormed),
                Code.INVALID_MMID,
                "invalid market maker id");
        require(illFormed == null, Code.INVALID_VALUE, "invalid value in " + illFormed);
        require(
                !request.has("SendingTime") || request.number("SendingTime") > 0,
                Code.INVALID_VALUE,
                "the sending time must be above 0");
        return maker(request.text("MarketMakerId"));
    }

    public Maker maker(String id) {
        return makers.computeIfAbsent(id, key -> new Maker(key, table, floor));
    }

    Stream<Appointment> appointments() {
        return makers.values().stream().flatMap(maker -> maker.appointments().stream());
    }

    boolean isCancelSession(String login) {
        return cancelSessions.contains(login);
    }

    int scriptedCode(Series series) {
        return rejectedSeries.getOrDefault(series, Code.SUCCESS);
    }
}
