package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.FixDialect;
import io.buttonwood.mock.internal.fix.session.FixSession;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One SenderCompID on CGW or GCCG: its firm and settings. It takes the login's requests and sends its messages. */
public final class Login implements FixDialect.Application {
    /** The permit of every login that has not been given one. */
    public static final String DEFAULT_FIRM = "FIRM1";

    private static final List<Integer> HEADER =
            List.of(Tag.TARGET_SUB_ID, Tag.ON_BEHALF_OF_COMP_ID, Tag.DELIVER_TO_COMP_ID);

    private final ArcaGateway gateway;
    private final FixSession session;
    private final Trader trader;
    private final ArcaReports reports;
    private final ArcaOrderEntry orders;
    private @Nullable String permit;
    private LogonProfile profile = LogonProfile.DEFAULT;

    /** Selects the firm's trades that it is sent copies of. Null unless it is a drop copy, which may send nothing. */
    private @Nullable Predicate<Trade> copies;

    Login(ArcaGateway gateway, FixSession session) {
        this.gateway = gateway;
        this.session = session;
        this.trader = gateway.venue().market().addTrader(session.login(), report -> gateway.onReport(this, report));
        this.reports = new ArcaReports(this, gateway.product(), gateway.venue());
        this.orders = new ArcaOrderEntry(this, gateway.product(), gateway.venue());
    }

    @Override
    public void onLogon(FixMessage logon) {
        gateway.product().onLogon(this, logon);
    }

    @Override
    public boolean onMessage(FixMessage message) {
        if (copies != null) {
            session.rejectAsReceiveOnly(message);
            return true;
        }
        switch (message.type()) {
            case MsgType.NEW_ORDER -> orders.onOrder(message);
            case MsgType.CANCEL -> orders.onCancel(message);
            case MsgType.REPLACE -> orders.onReplace(message);
            default -> {
                return gateway.product().onMessage(this, message);
            }
        }
        return true;
    }

    @Override
    public void onDisconnected() {
        if (profile.cancelsOnDisconnect()) {
            Market market = gateway.venue().market();
            market.openOrders().stream()
                    .filter(order -> owns(order) && !gateway.product().survivesDisconnect(order))
                    .forEach(order -> market.cancel(order, CancelCause.DISCONNECT));
        }
    }

    public String name() {
        return session.login();
    }

    public String firm() {
        return permit == null ? DEFAULT_FIRM : permit;
    }

    public void assignPermit(String newPermit) {
        permit = newPermit;
    }

    /** Checks a permit that a request names. A login that has not been given one may name any. */
    public void checkPermit(String named) throws Refusal {
        require(named.length() == DEFAULT_FIRM.length(), "a trading permit id has 5 characters");
        require(permit == null || permit.equals(named), "this session does not trade under the permit " + named);
    }

    public Login otherLogin(String name) {
        return gateway.login(name);
    }

    boolean owns(VenueOrder order) {
        return order.login().equals(name());
    }

    /** Returns the open orders of all its firm's logins, oldest first. */
    public List<VenueOrder> firmOrders() {
        return gateway.venue().market().openOrders().stream()
                .filter(order -> !order.login().isEmpty()
                        && otherLogin(order.login()).firm().equals(firm()))
                .toList();
    }

    public void receiveOnly(Predicate<Trade> trades) {
        copies = trades;
    }

    boolean getsCopyOf(Trade trade, Login owner) {
        return copies != null && !equals(owner) && firm().equals(owner.firm()) && copies.test(trade);
    }

    LogonProfile profile() {
        return profile;
    }

    void useProfile(LogonProfile next) {
        profile = next;
        session.stampMicroseconds(next.getsMicroseconds());
    }

    public Trader trader() {
        return trader;
    }

    public ArcaReports reports() {
        return reports;
    }

    public ArcaOrderEntry orders() {
        return orders;
    }

    public FixSession session() {
        return session;
    }

    public String now() {
        return session.stamp(gateway.venue().now());
    }

    /** Sends a message in the session's version of FIX. FIX 4.0 has no ExecType (150). */
    public void send(OutboundMessage message) {
        boolean fix40 = session.version() == FixVersion.FIX40;
        session.send(message.toBody(HEADER, message.tags().filter(tag -> tag != Tag.EXEC_TYPE || !fix40)));
    }
}
