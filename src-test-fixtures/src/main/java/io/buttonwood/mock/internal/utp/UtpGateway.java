package io.buttonwood.mock.internal.utp;

import static io.buttonwood.mock.internal.binary.Rejection.require;
import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.binary.BinaryGateway;
import io.buttonwood.mock.internal.binary.Packet;
import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.session.spi.Protocol;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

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
        super(
                floor,
                new Protocol(
                        UtpLayouts.LOGON,
                        UtpLayouts.HEARTBEAT,
                        UtpLayouts.TEST_REQUEST,
                        UtpLayouts.REQUESTS,
                        Duration.ofSeconds(60)));
        floor.market().fitFixedFields(price -> UtpReports.scaled(price) != null);
        floor.market().giveNothingBack();
    }

    @Override
    public void startDay() {
        super.startDay();
        sessions.values().forEach(UtpSession::startDay);
        firms.startDay();
    }

    @Override
    public Map<String, String> sessionKeys() {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("senderCompId", "CLIENT");
        keys.put("firm", "FIRM");
        return Collections.unmodifiableMap(keys);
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
        if (!order.isOpen()) {
            throw new IllegalStateException("order " + order.currentClientOrderId() + " is " + order.status());
        }
        requireNonNull(sessions.get(order.login())).reports().renumber(order);
    }

    public void loseRequests() {
        sessions.values().forEach(UtpSession::loseRequests);
    }

    public void fail() {
        sessions.values().forEach(UtpSession::fail);
    }

    public boolean isBlocked(String firm) {
        return firms.isBlocked(firm);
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
        UtpSession known = sessions.get(login);
        require(known == null || !known.outbox().isConnected(), SESSION_EXISTS, "Client session already exists");
        long last = logon.number("LastMsgSeqNumReceived");
        require(
                last >= -1 && last <= (known == null ? 0 : known.outbox().lastSent()),
                INVALID_SEQUENCE_NUMBER,
                "Invalid sequence number");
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

    @Override
    protected Optional<Packet> answerToStranger(boolean claimsToBeLogon) {
        return Optional.empty();
    }

    Firms firms() {
        return firms;
    }

    boolean isPillar() {
        return pillar;
    }

    boolean limitsRate() {
        return limitsRate;
    }
}
