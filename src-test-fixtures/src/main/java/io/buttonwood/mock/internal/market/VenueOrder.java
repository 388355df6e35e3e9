package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order as the venue holds it. Only the market changes it. */
public final class VenueOrder {
    private String orderId;
    private final Trader owner;
    private final List<String> clientOrderIds = new ArrayList<>(1);
    private Terms terms;
    private Instant expiry;
    private boolean triggered;
    private boolean quote;
    private boolean onFloor;
    /** A floor spread trades a leg at a time, so each leg is an order of its own from the first trade on. */
    private List<VenueOrder> legOrders = List.of();

    private @Nullable VenueOrder parent;
    private long cumQuantity;
    /** The quantity that is neither filled nor open: lost to self-trade prevention, or to a bust. */
    private long forfeited;

    private List<VenueOrder> cross = List.of();
    private final List<BigDecimal> legNotionals;
    private BigDecimal notional = BigDecimal.ZERO;
    private @Nullable OrderStatus end;

    VenueOrder(String orderId, Trader owner, Terms terms, Instant now) {
        this.orderId = orderId;
        this.owner = owner;
        this.terms = terms;
        this.expiry = terms.expiryIfEnteredAt(now);
        this.legNotionals =
                new ArrayList<>(Collections.nCopies(terms.spread().legs().size(), BigDecimal.ZERO));
    }

    public String orderId() {
        return orderId;
    }

    public String login() {
        return owner.login();
    }

    /** Returns each client id that the order has had, oldest first. */
    public List<String> clientOrderIds() {
        return List.copyOf(clientOrderIds);
    }

    public String currentClientOrderId() {
        return clientOrderIds.get(clientOrderIds.size() - 1);
    }

    public Terms terms() {
        return terms;
    }

    public OrderStatus status() {
        if (end != null) {
            return end;
        }
        return cumQuantity == 0 ? OrderStatus.NEW : OrderStatus.PARTIALLY_FILLED;
    }

    public long cumQuantity() {
        return cumQuantity;
    }

    public long leavesQuantity() {
        return isOpen() ? Math.max(0, terms.quantity() - usedQuantity()) : 0;
    }

    /** Returns the average price, rounded half-even to eight decimals, or {@link Price#NONE} if nothing is filled. */
    public long averagePrice() {
        return average(notional);
    }

    public long legAveragePrice(int leg) {
        return average(legNotionals.get(leg));
    }

    /** Returns the orders of its cross, the initiating one first, or none. One order may stand for both sides. */
    public List<VenueOrder> cross() {
        return cross;
    }

    public boolean isOnFloor() {
        return onFloor;
    }

    void sendToFloor() {
        onFloor = true;
    }

    void renumber(String id) {
        orderId = id;
    }

    /** Returns the floor spread that this order is a leg of, or else this order. */
    public VenueOrder parent() {
        return parent == null ? this : parent;
    }

    /** Returns the order that trades for one leg of a floor spread. */
    public VenueOrder legOrder(int leg) {
        if (legOrders.isEmpty()) {
            legOrders = legs().stream().map(this::orderFor).toList();
        }
        return legOrders.get(leg);
    }

    public long legCumQuantity(int leg) {
        return legOrders.isEmpty() ? cumQuantity * ratio(leg) : legOrders.get(leg).cumQuantity;
    }

    public long legLeavesQuantity(int leg) {
        return legOrders.isEmpty() || !isOpen()
                ? leavesQuantity() * ratio(leg)
                : legOrders.get(leg).leavesQuantity();
    }

    /** Works out a floor spread's totals from its legs. It is filled as far as its least filled leg. */
    void countLegs() {
        long filled = Long.MAX_VALUE;
        long used = Long.MAX_VALUE;
        BigDecimal net = BigDecimal.ZERO;
        for (int i = 0; i < legOrders.size(); i++) {
            VenueOrder leg = legOrders.get(i);
            filled = Math.min(filled, leg.cumQuantity / ratio(i));
            used = Math.min(used, leg.usedQuantity() / ratio(i));
            if (leg.cumQuantity > 0) {
                net = net.add(value(legs().get(i).signedRatio(), leg.averagePrice()));
            }
        }
        cumQuantity = filled;
        forfeited = used - filled;
        notional = net.multiply(BigDecimal.valueOf(filled));
    }

    /** Returns the legs of a spread. A single order has none. */
    public List<Leg> legs() {
        return terms.spread().legs();
    }

    /** Returns the instrument of each leg, or that of a single order. */
    public List<Instrument> instruments() {
        return terms.legsOrSelf().stream().map(Leg::instrument).toList();
    }

    public long ratio(int leg) {
        return legs().get(leg).ratio();
    }

    private VenueOrder orderFor(Leg leg) {
        VenueOrder order = new VenueOrder(orderId, owner, terms.forLeg(leg), Instant.EPOCH);
        order.clientOrderIds.addAll(clientOrderIds);
        order.parent = this;
        return order;
    }

    void joinCross(List<VenueOrder> sides) {
        cross = sides;
    }

    long usedQuantity() {
        return cumQuantity + forfeited;
    }

    /** Takes a quantity off what is open. A negative one gives back, at most, what was taken. */
    void forfeit(long quantity) {
        forfeited = Math.max(0, forfeited + quantity);
    }

    private long average(BigDecimal total) {
        if (cumQuantity == 0) {
            return Price.NONE;
        }
        return Price.of(total.divide(BigDecimal.valueOf(cumQuantity), Price.DECIMALS, RoundingMode.HALF_EVEN));
    }

    public boolean isOpen() {
        return end == null;
    }

    /** Stops a test's command that does not fit the order's state. The problem completes "order A1 ...". */
    public void requireState(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalStateException("order " + currentClientOrderId() + " " + problem);
        }
    }

    public void requireOpen() {
        requireState(isOpen(), "is " + status());
    }

    Trader owner() {
        return owner;
    }

    Instant expiry() {
        return expiry;
    }

    public boolean waitsForTrigger() {
        return terms.type().hasStopPrice() && !triggered;
    }

    void trigger() {
        triggered = true;
    }

    void addClientOrderId(String clientOrderId) {
        clientOrderIds.add(clientOrderId);
        owner.remember(clientOrderId, this);
    }

    /** Marks the order as a quote. Many sides share a quote's id, so the id is not indexed. */
    void setQuoteId(String quoteId) {
        clientOrderIds.add(quoteId);
        quote = true;
    }

    boolean isQuote() {
        return quote;
    }

    void resize(long leaves) {
        terms = terms.withQuantity(cumQuantity + leaves);
    }

    void replace(Terms next, Instant now) {
        triggered &= next.stopPrice() == terms.stopPrice();
        terms = next;
        expiry = next.expiryIfEnteredAt(now);
    }

    /** Adds a trade to the totals. A negative quantity takes a trade back. */
    void addTraded(long quantity, long price) {
        cumQuantity += quantity;
        notional = notional.add(value(quantity, price));
        for (int leg = 0; leg < legNotionals.size(); leg++) {
            legNotionals.set(
                    leg,
                    legNotionals.get(leg).add(value(quantity, terms.spread().legPrice(leg, price))));
        }
    }

    private static BigDecimal value(long quantity, long price) {
        return Price.toBigDecimal(price).multiply(BigDecimal.valueOf(quantity));
    }

    void close(OrderStatus status) {
        end = status;
    }
}
