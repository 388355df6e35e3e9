package io.buttonwood.mock.internal.utp;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;
import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.binary.BinaryGateway;
import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.Map;

/** The UTPDirect logins of one venue, and what a firm's connections share. */
public final class UtpGateway extends BinaryGateway<UtpSession> {
    private static final int INVALID_SEQUENCE_NUMBER = 2;
    private static final int SESSION_EXISTS = 3;
    private static final int SESSION_DISABLED = 4;
    private static final int CONNECTION_TYPE = 5;

    private final FirmState firms = new FirmState();
    private boolean pillar = true;
    private boolean limitsRate = true;

    public UtpGateway(VenueContext venue) {
        super(venue, UtpLayouts.PROTOCOL);
        venue.market().fitFixedFields(price -> UtpReports.scaled(price) != null);
        venue.market().commands().giveNothingBack();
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
        firms.openOrders().forEach(venue.market()::expire);
    }

    public void renumber(VenueOrder order) {
        order.requireOpen();
        requireNonNull(sessions.get(order.login())).reports().renumber(order);
    }

    public void loseRequests() {
        sessions.values().forEach(UtpSession::loseRequests);
    }

    public void fail() {
        sessions.values().forEach(UtpSession::fail);
    }

    @Override
    protected UtpSession admit(BinaryMessage logon) throws BinaryReject {
        String login = logon.text("SenderCompID");
        require(
                logon.illFormedField() == null && !login.isEmpty() && UtpProfile.isValid(logon),
                CONNECTION_TYPE,
                "Ill-formed logon");
        if (isDisabled(login)) {
            throw BinaryReject.blameless(SESSION_DISABLED, "Client session disabled");
        }
        require(!isLoggedOn(login), SESSION_EXISTS, "Client session already exists");
        long last = logon.number("LastMsgSeqNumReceived");
        require(last >= -1 && last <= lastSentTo(login), INVALID_SEQUENCE_NUMBER, "Invalid sequence number");
        return sessions.computeIfAbsent(login, id -> new UtpSession(this, venue, id));
    }

    @Override
    protected BinaryMessage logonReject(BinaryMessage logon, BinaryReject reject) {
        UtpSession known = sessions.get(logon.text("SenderCompID"));
        return UtpLayouts.LOGON_REJECT
                .create()
                .set("LastMsgSeqNumReceived", known == null ? 0 : known.lastReceived())
                .set("LastMsgSeqNumSent", known == null ? 0 : known.outbox().lastSent())
                .set("RejectType", reject.code())
                .set("Text", reject.text());
    }

    public FirmState firms() {
        return firms;
    }

    boolean isPillar() {
        return pillar;
    }

    boolean limitsRate() {
        return limitsRate;
    }
}
