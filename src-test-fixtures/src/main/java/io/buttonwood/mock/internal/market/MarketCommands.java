package io.buttonwood.mock.internal.market;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.LongPredicate;

/** The commands that a test gives the market. One that makes no sense throws, and changes nothing. */
public final class MarketCommands {
    private final MatchingEngine engine;
    private final Clock clock;
    private final Trader anonymous = new Trader("", report -> {});
    private final Queue<String> rejections = new ArrayDeque<>();
    private LongPredicate reportable = price -> true;
    private boolean fillsAutomatically;
    private boolean rebooks;
    private boolean givesBack = true;

    MarketCommands(MatchingEngine engine, Clock clock) {
        this.engine = engine;
        this.clock = clock;
    }

    /** Fills an order, at its own price if given {@link Price#NONE}, and returns the execution id. */
    public String fill(VenueOrder order, long quantity, long price) {
        order.requireOpen();
        requireQuantity(quantity, order.leavesQuantity());
        if (price != Price.NONE) {
            requirePrice(order, price);
        }
        return order.isOnFloor() && order.terms().isSpread()
                ? fillLegs(order, quantity, price)
                : engine.fill(order, quantity, price);
    }

    private String fillLegs(VenueOrder order, long quantity, long price) {
        Spread spread = order.terms().spread();
        long net = price == Price.NONE ? engine.ownPrice(order) : price;
        requirePrice(order, net);
        for (int leg = 0; leg < spread.legs().size(); leg++) {
            requireQuantity(quantity, order.legLeavesQuantity(leg) / order.ratio(leg));
        }
        List<String> execIds = new ArrayList<>();
        for (int leg = 0; leg < spread.legs().size(); leg++) {
            execIds.add(engine.fill(order.legOrder(leg), quantity * order.ratio(leg), spread.legPrice(leg, net)));
        }
        return execIds.get(0);
    }

    /** Trades the sides of the waiting cross that this order belongs to. */
    public void completeCross(VenueOrder order) {
        order.requireOpen();
        if (order.cross().isEmpty()) {
            throw new IllegalArgumentException("order " + order.currentClientOrderId() + " is not part of a cross");
        }
        new CrossMatcher(engine).complete(order.cross());
    }

    public void addLiquidity(Instrument instrument, Side side, long quantity, long price) {
        requireQuantity(quantity, Long.MAX_VALUE);
        requirePrice(price);
        Terms terms =
                Terms.of(instrument, side, quantity, price, TimeInForce.GOOD_TILL_CANCEL, MatchRules.PLAIN, Map::of);
        engine.accept(new VenueOrder(engine.nextId(), anonymous, terms, TradingDay.now(clock)), false);
    }

    public void fillAutomatically(boolean on) {
        fillsAutomatically = on;
    }

    public void rejectNext(String reason) {
        if (reason.isEmpty() || !reason.chars().allMatch(c -> c <= 0xFF && !Character.isISOControl(c))) {
            throw new IllegalArgumentException("the reason " + Printable.quote(reason) + " must be printable Latin-1");
        }
        rejections.add(reason);
    }

    public void forgetRejections() {
        rejections.clear();
    }

    public void cancel(VenueOrder order) {
        order.requireOpen();
        engine.cancel(order, "", CancelCause.EXCHANGE);
    }

    /** Busts both sides, and returns the id of the named side's report. */
    public String bust(String execId) {
        return onEachSide(unbustedTrade(execId), side -> engine.bust(side, givesBack));
    }

    /** Corrects both sides, and returns the id of the named side's report. */
    public String correct(String execId, long quantity, long price) {
        Trade trade = unbustedTrade(execId);
        requirePrice(trade.order(), price);
        for (Trade side : trade.sides()) {
            VenueOrder order = side.order();
            requireQuantity(quantity, order.terms().quantity() - order.cumQuantity() + side.quantity());
        }
        long contraPrice = trade.order().terms().contraPrice(price);
        if (!rebooks) {
            return onEachSide(
                    trade, side -> engine.correct(side, quantity, side.equals(trade) ? price : contraPrice, givesBack));
        }
        Trade rebooked = engine.rebook(trade, quantity, price, null);
        trade.sides().stream().skip(1).forEach(contra -> engine.rebook(contra, quantity, contraPrice, rebooked));
        return rebooked.firstExecId();
    }

    /** Makes a correction a bust and a new fill, and keeps a bust from giving quantity back to its order. */
    public void rebookCorrections() {
        rebooks = true;
        giveNothingBack();
    }

    /** Keeps busts and corrections from giving quantity back to their orders. */
    public void giveNothingBack() {
        givesBack = false;
    }

    void allowPrices(LongPredicate prices) {
        reportable = prices;
    }

    public boolean fillsAutomatically() {
        return fillsAutomatically;
    }

    public void rejectIfScripted() throws Refusal {
        String reason = rejections.poll();
        if (reason != null) {
            throw new Refusal(Refusal.Reason.SCRIPTED, reason);
        }
    }

    private static String onEachSide(Trade trade, Function<Trade, String> action) {
        return trade.sides().stream().map(action).toList().get(0);
    }

    private Trade unbustedTrade(String execId) {
        Trade trade = engine.trade(execId);
        if (trade == null) {
            throw new IllegalArgumentException("the mock exchange has no execution " + execId);
        }
        if (trade.busted()) {
            throw new IllegalStateException("execution " + execId + " is already busted");
        }
        return trade;
    }

    private static void requireQuantity(long quantity, long most) {
        if (quantity < 1 || quantity > most) {
            throw new IllegalArgumentException("the quantity must be from 1 to " + most + ", not " + quantity);
        }
    }

    private void requirePrice(VenueOrder order, long price) {
        if (!order.terms().isSpread()) {
            requirePrice(price);
        } else if (price == Price.NONE || !order.terms().spread().canTradeAt(price)) {
            throw new IllegalArgumentException("no leg prices add up to a net debit of " + Price.format(price));
        }
    }

    private void requirePrice(long price) {
        if (price <= 0) {
            throw new IllegalArgumentException("the price must be above zero");
        }
        if (!reportable.test(price)) {
            throw new IllegalArgumentException("this dialect cannot carry the price " + Price.format(price));
        }
    }
}
