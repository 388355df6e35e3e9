package io.buttonwood.mock.internal.arca;

import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.FixDialect;
import io.buttonwood.mock.internal.fix.session.FixGateway;
import io.buttonwood.mock.internal.fix.session.FixSession;
import io.buttonwood.mock.internal.market.Report;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ConnectionHandler;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A CGW or GCCG gateway: the FIX acceptor, one product, and the logins that trade it. */
public final class ArcaGateway implements Gateway {

    private final VenueContext venue;
    private final Product product;
    private final FixGateway acceptor;
    private final Map<String, Login> logins = new LinkedHashMap<>();

    /** The fields that override the usual ones in the fill that a command is about to make. */
    private Map<Integer, String> nextFill = Map.of();

    public ArcaGateway(VenueContext venue, Product product) {
        this.venue = venue;
        this.product = product;
        this.acceptor =
                new FixGateway(new FixDialect(product.sessionRules(), product.dictionary(), this::admit), venue);
    }

    @Override
    public ConnectionHandler open(ClientConnection connection) {
        return acceptor.open(connection);
    }

    @Override
    public List<String> logins() {
        return acceptor.logins();
    }

    @Override
    public boolean skipSequenceNumber() {
        return acceptor.skipSequenceNumber();
    }

    @Override
    public void startDay() {
        acceptor.startDay();
        product.startDay();
    }

    @Override
    public void addSessionKeys(Map<String, String> keys) {
        acceptor.addSessionKeys(keys);
        product.addSessionKeys(keys);
    }

    public void cancelOnDisconnect(String name, boolean on) {
        Login login = login(name);
        login.useProfile(login.profile().withCancelOnDisconnect(on));
    }

    /** Fills an order with a liquidity indicator. An away market, unless it is empty, goes in ExecBroker (76). */
    public String fill(VenueOrder order, long quantity, long price, String liquidity, String awayMarket) {
        nextFill = awayMarket.isEmpty()
                ? Map.of(Tag.LIQUIDITY_INDICATOR, liquidity)
                : new TreeMap<>(Map.of(Tag.LIQUIDITY_INDICATOR, liquidity, Tag.EXEC_BROKER, awayMarket));
        try {
            return venue.market().commands().fill(order, quantity, price);
        } finally {
            nextFill = Map.of();
        }
    }

    public void updateDisplay(VenueOrder order, long price, long quantity) {
        order.requireOpen();
        order.requireState(
                OrderFields.of(order).is(Tag.EXTENDED_PNP, "A"), "did not ask for display updates with 9417=A");
        if (price <= 0 || quantity < 1 || quantity > order.leavesQuantity()) {
            throw new IllegalArgumentException(
                    "the price must be above zero, and the quantity from 1 to " + order.leavesQuantity());
        }
        login(order.login()).reports().displayUpdate(order, price, quantity);
    }

    /** Returns the product as its own type, for the commands that only it has. */
    public <T> T product(Class<T> type) {
        return type.cast(product);
    }

    Product product() {
        return product;
    }

    VenueContext venue() {
        return venue;
    }

    /** Returns a login, and creates it if it has never connected. */
    public Login login(String name) {
        return (Login) acceptor.session(name).application();
    }

    void onReport(Login owner, Report report) {
        Map<Integer, String> overrides = nextFill;
        nextFill = Map.of();
        owner.reports().send(report, overrides);
        Trade trade = report.trade();
        if (trade == null) {
            return;
        }
        for (Login login : logins.values()) {
            if (login.getsCopyOf(trade, owner)) {
                login.reports().send(report, overrides);
            }
        }
        if (report.kind() == Report.Kind.TRADED && report.refersTo().isEmpty()) {
            product.onTrade(owner, trade);
        }
    }

    private Login admit(FixSession session) {
        Login login = new Login(this, session);
        logins.put(session.login(), login);
        return login;
    }
}
