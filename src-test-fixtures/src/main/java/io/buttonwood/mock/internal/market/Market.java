package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.market.Refusal.Reason;
import io.buttonwood.session.spi.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** What gateways use to enter, change and cancel orders. It checks the rules that hold in every dialect. */
public final class Market {
    /** A gateway's own check of an order, which runs after the market's rules have passed. */
    public interface OrderCheck {
        void admit(Terms terms) throws Refusal;
    }

    /** One side of a cross. Its match rules must be {@link MatchRules#held}. */
    public record CrossSide(String clientOrderId, Terms terms) {}

    /** The best price on one side of a book, and what is open there. */
    public record Level(long price, long quantity) {
        static final Level EMPTY = new Level(0, 0);
    }

    private final Clock clock;
    private final MatchingEngine engine;
    private final List<Trader> traders = new ArrayList<>();
    private final Map<String, VenueOrder> orders = new LinkedHashMap<>();
    private final MarketCommands commands;

    public Market(Clock clock) {
        this.clock = clock;
        this.engine = new MatchingEngine(TradingDay.now(clock));
        this.commands = new MarketCommands(engine, clock);
    }

    public MarketCommands commands() {
        return commands;
    }

    /** Keeps ids within ten digits and 32 bits, and limits the prices of commands. Call it before any order. */
    public void fitFixedFields(LongPredicate reportablePrices) {
        engine.shortenIds(TradingDay.now(clock));
        commands.allowPrices(reportablePrices);
    }

    /** Keeps ids within nine digits. Call it before any order. */
    public void limitIdsToNineDigits() {
        engine.shortenIdsToNineDigits(TradingDay.now(clock));
    }

    public Trader addTrader(String login, Consumer<Report> reports) {
        Trader trader = new Trader(login, reports);
        traders.add(trader);
        return trader;
    }

    /** Returns a new id for a report that a gateway makes by itself, such as a reject. */
    public String nextExecId() {
        return engine.nextId();
    }

    public void submit(Trader trader, String clientOrderId, Terms terms) throws Refusal {
        submit(trader, clientOrderId, terms, any -> {});
    }

    public VenueOrder submit(Trader trader, String clientOrderId, Terms terms, OrderCheck check) throws Refusal {
        VenueOrder order = admitted(trader, clientOrderId, terms, check);
        engine.accept(order, commands.fillsAutomatically());
        return order;
    }

    /** Enters an order for open outcry, which is never filled automatically. Its match rules must be held. */
    public VenueOrder submitToFloor(Trader trader, String clientOrderId, Terms terms) throws Refusal {
        VenueOrder order = admitted(trader, clientOrderId, terms, any -> {});
        order.sendToFloor();
        engine.accept(order, false);
        return order;
    }

    /** Gives an open order a new id, and the last place at its price. Its old ids still find it. */
    public void renumber(VenueOrder order) {
        engine.renumber(order);
        orders.put(order.orderId(), order);
    }

    /** Gives a floor trade its final price. Nothing is reported. */
    public void settle(Trade trade, long price) {
        engine.settle(trade, price);
    }

    /** Returns the best level on one side of a book, or zeros if that side is empty. */
    public Level best(Instrument instrument, Side side) {
        return engine.best(instrument, side);
    }

    private VenueOrder admitted(Trader trader, String clientOrderId, Terms terms, OrderCheck orderCheck)
            throws Refusal {
        VenueOrder order = register(trader, clientOrderId, terms);
        try {
            check(terms);
            orderCheck.admit(terms);
            commands.rejectIfScripted();
        } catch (Refusal refusal) {
            order.close(OrderStatus.REJECTED);
            throw refusal;
        }
        return order;
    }

    /** Enters all of a cross or none of it. Give two sides, the initiating one first, or one that stands for both. */
    public void cross(Trader trader, List<CrossSide> sides, OrderCheck orderCheck) throws Refusal {
        List<VenueOrder> entered = new ArrayList<>();
        try {
            for (CrossSide side : sides) {
                entered.add(register(trader, side.clientOrderId(), side.terms()));
            }
            for (CrossSide side : sides) {
                check(side.terms());
                orderCheck.admit(side.terms());
            }
            String rule = sides.size() == 1
                    ? null
                    : CrossMatcher.brokenRule(sides.get(0).terms(), sides.get(1).terms());
            if (rule != null) {
                throw Refusal.broken(rule);
            }
            commands.rejectIfScripted();
        } catch (Refusal refusal) {
            entered.forEach(order -> order.close(OrderStatus.REJECTED));
            throw refusal;
        }
        new CrossMatcher(engine).accept(List.copyOf(entered));
        if (commands.fillsAutomatically()) {
            commands.completeCross(entered.get(0));
        }
    }

    public void cancel(Trader trader, String clientOrderId, OrderReference reference) throws Refusal {
        trader.useId(clientOrderId);
        cancel(openOrder(trader, reference), clientOrderId, () -> {});
    }

    /** Cancels an open order. The caller has used the id. {@code pending} runs first, unless it is refused. */
    public void cancel(VenueOrder order, String clientOrderId, Runnable pending) throws Refusal {
        commands.rejectIfScripted();
        pending.run();
        String previous = order.currentClientOrderId();
        order.addClientOrderId(clientOrderId);
        engine.cancel(order, previous, null);
    }

    /** Cancels an open order that no request names. */
    public void cancel(VenueOrder order, CancelCause cause) {
        engine.cancel(order, "", cause);
    }

    /** Takes shares off an order, which keeps its id and its place. Nothing is reported. Some must stay open. */
    public void reduce(Trader trader, String clientOrderId, OrderReference reference, long quantity) throws Refusal {
        trader.useId(clientOrderId);
        VenueOrder order = openOrder(trader, reference);
        commands.rejectIfScripted();
        trader.remember(clientOrderId, order);
        order.resize(order.leavesQuantity() - quantity);
    }

    /** Enters one side of a quote. It is not among the {@link #orders}, so it takes no memory once it is gone. */
    public void quote(Trader trader, String quoteId, Terms terms) {
        VenueOrder order = new VenueOrder(engine.nextId(), trader, terms, TradingDay.now(clock));
        order.setQuoteId(quoteId);
        engine.accept(order, commands.fillsAutomatically());
    }

    /** Returns the price of the first resting order that these terms would trade with, or {@link Price#NONE}. */
    public long crossedPrice(Terms terms) {
        return engine.crossedPrice(terms);
    }

    /** Runs an action once both sides have been told of the trade that is being reported. */
    public void afterTrade(Runnable action) {
        engine.afterTrade(action);
    }

    /** Ends an open order as the end of its day would. */
    public void expire(VenueOrder order) {
        engine.expire(order);
    }

    public void replace(Trader trader, String clientOrderId, OrderReference reference, Terms terms) throws Refusal {
        trader.useId(clientOrderId);
        check(terms);
        replace(openOrder(trader, reference), clientOrderId, terms, () -> {});
    }

    /** Replaces an open order. The caller has used the id. {@code pending} runs first, unless it is refused. */
    public void replace(VenueOrder order, String clientOrderId, Terms terms, Runnable pending) throws Refusal {
        checkReplacement(order, terms);
        pending.run();
        engine.replace(order, clientOrderId, terms, TradingDay.now(clock));
    }

    /** Replaces an order, which keeps its client id. The request's id finds it too. */
    public void replaceInPlace(VenueOrder order, String requestId, Terms terms) throws Refusal {
        checkReplacement(order, terms);
        order.owner().remember(requestId, order);
        engine.replace(order, null, terms, TradingDay.now(clock));
    }

    /** Returns every open order, oldest first, including the liquidity that commands have added. */
    public List<VenueOrder> openOrders() {
        return engine.openOrders();
    }

    public void expireOrders() {
        engine.expire(TradingDay.now(clock));
    }

    public void startDay() {
        traders.forEach(Trader::startDay);
    }

    /** Returns the clients' orders, oldest first. */
    public List<VenueOrder> orders() {
        return orders.values().stream().distinct().toList();
    }

    /** Returns the clients' sides of trades, oldest first. */
    public List<Trade> trades() {
        return engine.trades().stream()
                .filter(trade -> trade.order().isQuote()
                        || orders.containsKey(trade.order().orderId()))
                .toList();
    }

    /**
     * Finds an order by any of its client ids, or by the venue's id for it.
     *
     * @throws IllegalArgumentException if several logins have used that client id
     */
    public @Nullable VenueOrder find(String id) {
        VenueOrder found = null;
        for (Trader trader : traders) {
            VenueOrder order = trader.order(id);
            if (order != null && found != null) {
                throw new IllegalArgumentException(found.login() + " and " + order.login() + " both have an order " + id
                        + "; name it by its orderId, " + found.orderId() + " or " + order.orderId());
            }
            found = order != null ? order : found;
        }
        return found != null ? found : orders.get(id);
    }

    private VenueOrder register(Trader trader, String clientOrderId, Terms terms) throws Refusal {
        trader.useId(clientOrderId);
        VenueOrder order = new VenueOrder(engine.nextId(), trader, terms, TradingDay.now(clock));
        order.addClientOrderId(clientOrderId);
        orders.put(order.orderId(), order);
        return order;
    }

    private void checkReplacement(VenueOrder order, Terms terms) throws Refusal {
        check(terms);
        if (terms.quantity() < order.usedQuantity()) {
            throw new Refusal(Reason.TOO_LATE, order.usedQuantity() + " is already filled");
        }
        commands.rejectIfScripted();
    }

    private void check(Terms terms) throws Refusal {
        String rule = terms.brokenRule();
        if (rule != null) {
            throw Refusal.broken(rule);
        }
        Instant expiry = terms.expiry();
        if (expiry != null && !expiry.isAfter(TradingDay.now(clock))) {
            throw new Refusal(Reason.TOO_LATE, "the expire date or time has passed");
        }
    }

    private static VenueOrder openOrder(Trader trader, OrderReference reference) throws Refusal {
        VenueOrder order = trader.openOrder(reference.clientOrderId());
        mustMatch("current client id", order.currentClientOrderId(), reference.clientOrderId());
        mustMatch("order id", order.orderId(), Objects.requireNonNullElse(reference.orderId(), order.orderId()));
        mustMatch("instrument", order.terms().instrument(), reference.instrument());
        mustMatch("side", order.terms().side(), reference.side());
        return order;
    }

    private static void mustMatch(String name, Object actual, Object given) throws Refusal {
        if (!actual.equals(given)) {
            throw Refusal.broken("the order's " + name + " is " + actual + ", not " + given);
        }
    }
}
