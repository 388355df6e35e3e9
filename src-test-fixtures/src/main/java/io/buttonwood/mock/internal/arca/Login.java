package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.Rules.require;

import io.buttonwood.mock.internal.fix.FixDialect;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixSession;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Cause;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One SenderCompID: its firm, its settings, and the way in and out for its messages. */
public final class Login implements FixDialect.Application {
    /** The permit of every login that has not been given one. */
    static final String DEFAULT_FIRM = "FIRM1";

    private static final List<Integer> HEADER =
            List.of(Tag.TARGET_SUB_ID, Tag.ON_BEHALF_OF_COMP_ID, Tag.DELIVER_TO_COMP_ID);

    private final ArcaGateway gateway;
    private final FixSession session;
    private final Trader trader;
    private final Reports reports;
    private final OrderDesk desk;
    private @Nullable String permit;
    private Profile profile = Profile.DEFAULT;

    /** Which of its firm's trades it is sent copies of. If any, it may send no requests. */
    private @Nullable Predicate<Trade> copies;

    Login(ArcaGateway gateway, FixSession session) {
        this.gateway = gateway;
        this.session = session;
        this.trader = gateway.floor().market().admit(session.login(), report -> gateway.onReport(this, report));
        this.reports = new Reports(this, gateway.product(), gateway.floor());
        this.desk = new OrderDesk(this, gateway.product(), gateway.floor());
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
            case MsgType.NEW_ORDER -> desk.onOrder(message);
            case MsgType.CANCEL -> desk.onCancel(message);
            case MsgType.REPLACE -> desk.onReplace(message);
            default -> {
                return gateway.product().onMessage(this, message);
            }
        }
        return true;
    }

    @Override
    public void onDisconnected() {
        if (profile.cancelsOnDisconnect()) {
            Market market = gateway.floor().market();
            market.openOrders().stream()
                    .filter(order -> owns(order) && !gateway.product().outlivesDisconnect(order))
                    .forEach(order -> market.cancel(order, Cause.DISCONNECT));
        }
    }

    String name() {
        return session.login();
    }

    String firm() {
        return permit == null ? DEFAULT_FIRM : permit;
    }

    public void assign(String newPermit) {
        permit = newPermit;
    }

    /** Until a login is given a permit, whichever one it names is taken to be its own. */
    void checkPermit(String named) throws Refusal {
        require(named.length() == DEFAULT_FIRM.length(), "a trading permit id has 5 characters");
        require(permit == null || permit.equals(named), "this session does not trade under the permit " + named);
    }

    /** Another login of the same gateway. */
    Login peer(String name) {
        return gateway.login(name);
    }

    boolean owns(VenueOrder order) {
        return order.login().equals(name());
    }

    /** The open orders of all its firm's logins, oldest first. */
    List<VenueOrder> firmOrders() {
        return gateway.floor().market().openOrders().stream()
                .filter(order ->
                        !order.login().isEmpty() && peer(order.login()).firm().equals(firm()))
                .toList();
    }

    public void receiveOnly(Predicate<Trade> trades) {
        copies = trades;
    }

    boolean getsCopyOf(Trade trade, Login owner) {
        return copies != null && !equals(owner) && firm().equals(owner.firm()) && copies.test(trade);
    }

    Profile profile() {
        return profile;
    }

    void use(Profile next) {
        profile = next;
        session.stampMicroseconds(next.getsMicroseconds());
    }

    Trader trader() {
        return trader;
    }

    Reports reports() {
        return reports;
    }

    OrderDesk desk() {
        return desk;
    }

    FixSession session() {
        return session;
    }

    String now() {
        return session.stamp(gateway.floor().now());
    }

    /** Sends a message in the session's version of FIX. FIX 4.0 has no ExecType (150). */
    void send(OutboundMessage message) {
        boolean fix40 = session.version() == FixVersion.FIX40;
        session.send(message.toBody(HEADER, message.tags().filter(tag -> tag != Tag.EXEC_TYPE || !fix40)));
    }
}
