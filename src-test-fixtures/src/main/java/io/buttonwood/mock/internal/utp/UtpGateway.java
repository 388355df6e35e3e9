package io.buttonwood.mock.internal.utp;

import static io.buttonwood.mock.internal.binary.Rejection.require;
import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.binary.BinaryGateway;
import io.buttonwood.mock.internal.binary.Packet;
import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.market.Script;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.Map;

/** The UTPDirect logins of one venue, and what a firm's connections share. */
public final class UtpGateway extends BinaryGateway<UtpSession> {
    private static final int INVALID_SEQUENCE_NUMBER = 2;
    private static final int SESSION_EXISTS = 3;
    private static final int SESSION_DISABLED = 4;
    private static final int CONNECTION_TYPE = 5;

    private final Firms firms = new Firms();
    private boolean pillar = true;
    private boolean limitsRate = true;

    public UtpGateway(Floor floor) {
        super(floor, UtpLayouts.PROTOCOL);
        floor.market().fitFixedFields(price -> UtpReports.scaled(price) != null);
        floor.market().script().giveNothingBack();
    }

    @Override
    public void startDay() {
        super.startDay();
        sessions.values().forEach(UtpSession::startDay);
        firms.startDay();
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        keys.put("senderCompId", "CLIENT");
        keys.put("firm", "FIRM");
    }

    public void migrateToPillar(boolean migrated) {
        pillar = migrated;
    }

    public void limitRate(boolean on) {
        limitsRate = on;
    }

    public void doneForDay() {
        firms.openOrders().forEach(floor.market()::expire);
    }

    public void renumber(VenueOrder order) {
        Script.requireOpen(order);
        requireNonNull(sessions.get(order.login())).reports().renumber(order);
    }

    public void loseRequests() {
        sessions.values().forEach(UtpSession::loseRequests);
    }

    public void fail() {
        sessions.values().forEach(UtpSession::fail);
    }

    @Override
    protected UtpSession admit(Packet logon) throws Rejection {
        String login = logon.text("SenderCompID");
        require(
                logon.illFormedField() == null && !login.isEmpty() && Profile.isValid(logon),
                CONNECTION_TYPE,
                "Ill-formed logon");
        if (isDisabled(login)) {
            throw Rejection.blameless(SESSION_DISABLED, "Client session disabled");
        }
        require(!isLoggedOn(login), SESSION_EXISTS, "Client session already exists");
        long last = logon.number("LastMsgSeqNumReceived");
        require(last >= -1 && last <= lastSentTo(login), INVALID_SEQUENCE_NUMBER, "Invalid sequence number");
        return sessions.computeIfAbsent(login, id -> new UtpSession(this, floor, id));
    }

    @Override
    protected Packet logonReject(Packet logon, Rejection rejection) {
        UtpSession known = sessions.get(logon.text("SenderCompID"));
        return UtpLayouts.LOGON_REJECT
                .create()
                .set("LastMsgSeqNumReceived", known == null ? 0 : known.lastReceived())
                .set("LastMsgSeqNumSent", known == null ? 0 : known.outbox().lastSent())
                .set("RejectType", rejection.code())
                .set("Text", rejection.text());
    }

    public Firms firms() {
        return firms;
    }

    boolean isPillar() {
        return pillar;
    }

    boolean limitsRate() {
        return limitsRate;
    }
}
