package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.FixDialect;
import io.buttonwood.mock.internal.fix.session.FixSession;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.LogonSettings;
import io.buttonwood.mock.internal.pillar.message.Mic;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One SenderCompID on Pillar: its market, its settings, and its client ids under each MPID. */
public final class Login implements FixDialect.Application {
    private final PillarGateway gateway;
    private final VenueContext venue;
    private final FixSession session;
    private final Lockout lockout = new Lockout();
    private final Map<String, Trader> traders = new HashMap<>();
    private boolean hasMarket;
    private LogonSettings defaults;
    private LogonSettings settings;
    private String clientId = "";
    private int lastRequestNumber;
    private boolean throttled;

    Login(PillarGateway gateway, VenueContext venue, String name, Mic market) {
        this.gateway = gateway;
        this.venue = venue;
        this.session = new FixSession(gateway.dialect(), venue, name);
        session.useCompId(market.name());
        defaults = LogonSettings.initial(market.isOptions());
        settings = defaults;
    }

    @Override
    public void onLogon(FixMessage logon) {
        session.useCompId(logon.text(Tag.TARGET_COMP_ID));
        hasMarket = true;
        // Only the equities gateway keeps a logon's settings for the rest of the day.
        settings = (market().isOptions() ? defaults : settings).with(logon.text(Tag.RAW_DATA));
    }

    @Override
    public boolean onMessage(FixMessage message) {
        if (gateway.sender().isDropCopy(this)) {
            session.rejectAsReceiveOnly(message);
        } else {
            lastRequestNumber = message.sequenceNumber();
            gateway.onRequest(this, message);
        }
        return true;
    }

    @Override
    public void onDisconnected() {
        gateway.bulkCancels().onDisconnected(this);
    }

    String name() {
        return session.login();
    }

    FixSession session() {
        return session;
    }

    Lockout lockout() {
        return lockout;
    }

    /** Returns the login's market. Before its first logon, that is the gateway's first market. */
    Mic market() {
        return Mic.valueOf(session.compId());
    }

    boolean hasMarket() {
        return hasMarket;
    }

    LogonSettings settings() {
        return settings;
    }

    void defaults(LogonSettings next) {
        defaults = next;
        settings = next;
    }

    /** Returns the ClientID (109) that its self-trade prevention goes by, or the empty string. */
    String clientId() {
        return clientId;
    }

    public void clientId(String id) {
        clientId = id;
    }

    /** Returns whether the message that is being answered had to wait for the rate limit. */
    boolean throttled() {
        return throttled;
    }

    void throttled(boolean on) {
        throttled = on;
    }

    /** Ends any earlier connection. A logon while another is live counts as a move to the other address. */
    void endEarlierConnection() {
        boolean live = session.isLoggedOn();
        session.logOut("logged on elsewhere");
        if (live) {
            resumeNumbers();
        }
    }

    /** Takes both sequence numbers back to just after the last application message. */
    void resumeNumbers() {
        session.rewindToLastStored();
        session.expect(lastRequestNumber + 1);
    }

    void restartNumbers() {
        session.restartNumbers();
        lastRequestNumber = 0;
        lockout.clear();
    }

    void forgetSettings() {
        settings = defaults;
    }

    /** Reads an order's match rules. Self-trade prevention applies only if both orders ask for it. */
    MatchRules matchRules(FixMessage order, boolean outsideBook) {
        MatchRules.SelfTrade rule = MatchRules.SelfTrade.of(
                order.is(Tag.NO_SELF_TRADE, "", "0") ? settings.selfTrade() : order.text(Tag.NO_SELF_TRADE));
        String subId = order.is(Tag.SUB_ID_INDICATOR, "1") ? "" : order.text(Tag.ON_BEHALF_OF_SUB_ID);
        String owner = clientId.isEmpty() ? order.text(Tag.ON_BEHALF_OF_COMP_ID) + "|" + subId : clientId;
        return new MatchRules(
                rule == MatchRules.SelfTrade.ALLOW ? "" : owner,
                rule,
                !outsideBook && order.is(Tag.EXTENDED_EXEC_INST, "A", "N"),
                outsideBook,
                Math.max(0, order.number(Tag.MIN_QTY)));
    }

    Trader trader(FixMessage request) {
        return traders.computeIfAbsent(
                request.text(Tag.ON_BEHALF_OF_COMP_ID), mpid -> venue.market().addTrader(name(), gateway::onReport));
    }

    /** Refuses the id of an open order. Any other id that has been used is a violation, but is freed for reuse. */
    void freeId(FixMessage request) throws Refusal {
        String id = request.text(Tag.CL_ORD_ID);
        Trader trader = trader(request);
        VenueOrder order = trader.order(id);
        if (order != null && order.isOpen() && order.currentClientOrderId().equals(id)) {
            throw new Refusal(Refusal.Reason.DUPLICATE_ID, "duplicate ClOrdID " + id);
        }
        if (trader.hasUsed(id)) {
            session.recordViolation(request, "ClOrdID " + id + " has been used today, and is run as new");
            trader.releaseId(id);
        }
    }

    void useId(FixMessage request) throws Refusal {
        freeId(request);
        trader(request).useId(request.text(Tag.CL_ORD_ID));
    }

    /** Returns the order that tag 41 names, or null. */
    @Nullable
    VenueOrder findOrder(FixMessage request) {
        return trader(request).order(request.text(Tag.ORIG_CL_ORD_ID));
    }

    /** Returns the order that tag 41 names, open or not, and refuses the request if there is none. */
    VenueOrder requireOrder(FixMessage request) throws Refusal {
        String id = request.text(Tag.ORIG_CL_ORD_ID);
        VenueOrder order = findOrder(request);
        if (order == null) {
            require(
                    traders.values().stream().allMatch(trader -> trader.order(id) == null),
                    Tag.ON_BEHALF_OF_COMP_ID,
                    "must match the order");
            throw new Refusal(Refusal.Reason.UNKNOWN_ORDER, "unknown order " + id);
        }
        require(
                !order.isOpen() || order.currentClientOrderId().equals(id),
                Tag.ORIG_CL_ORD_ID,
                "must be " + order.currentClientOrderId());
        return order;
    }
}
