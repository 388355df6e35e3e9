package io.buttonwood.testing.internal;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.mock.MockQuote;
import io.buttonwood.mock.internal.arca.ArcaGateway;
import io.buttonwood.mock.internal.arca.FloorCrosses;
import io.buttonwood.mock.internal.arca.Options;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.Script;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.mm.MmGateway;
import io.buttonwood.mock.internal.pillar.Official;
import io.buttonwood.mock.internal.pillar.PillarGateway;
import io.buttonwood.mock.internal.venue.Gateways;
import io.buttonwood.mock.internal.venue.Venue;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The mock exchange behind the network's addresses, and what it does unasked. */
final class Exchange {
    private final World world;
    private final List<Venue> venues = new ArrayList<>();
    private final Set<Trade> closedTrades = new HashSet<>();
    private final int[] transcribed = new int[4];

    Exchange(World world, boolean hasBackup) {
        this.world = world;
        // Pillar's other site takes over the same market. The other venues' backups know nothing of the primary.
        for (int i = hasBackup && world.product.isArca() ? 2 : 1; i > 0; i--) {
            venues.add(new Venue(Gateways.of(world.dialect.id()), world.clock, "MOCK", null));
        }
    }

    List<Venue> venues() {
        return venues;
    }

    Venue at(int port) {
        return venues.get(port == Network.BACKUP ? venues.size() - 1 : 0);
    }

    @Nullable
    VenueOrder find(String id) {
        return venues.stream()
                .map(venue -> venue.market().find(id))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    List<MockQuote> quotes() {
        return venues.get(0).gateway() instanceof MmGateway gateway
                ? gateway.script().quotes()
                : List.of();
    }

    /** What stands of all trades: by order, or {@link Books#QUOTES}, and then by {@link Books#key}. */
    Map<String, Map<String, Long>> traded() {
        Map<String, Map<String, Long>> traded = new HashMap<>();
        for (Venue venue : venues) {
            for (Trade trade : venue.market().trades()) {
                VenueOrder order = trade.order();
                long quantity = trade.busted() ? 0 : trade.quantity();
                Map<String, Long> sums = traded.computeIfAbsent(owner(trade), any -> new TreeMap<>());
                for (Leg leg : order.terms().legsOrSelf()) {
                    Books.add(sums, Books.key(leg.instrument(), leg.side()), quantity * leg.ratio());
                }
            }
        }
        return traded;
    }

    /** How many fills, busts and corrections the venue has reported, by the same keys. */
    Map<String, Long> executionCounts() {
        Map<String, Long> counts = new HashMap<>();
        for (Venue venue : venues) {
            for (Trade trade : venue.market().trades()) {
                int legs = trade.order().terms().legsOrSelf().size();
                Books.add(counts, owner(trade), (1L + trade.amendments()) * legs);
            }
        }
        return counts;
    }

    private String owner(Trade trade) {
        return world.product == Product.QUOTES
                ? Books.QUOTES
                : trade.order().clientOrderIds().get(0);
    }

    void tick() {
        venues.forEach(Venue::tick);
        transcribe();
    }

    void act() {
        // These gateways want every session gone a little before midnight, by when their markets have long closed.
        if (world.product.isArca()
                && TradingDay.timeOf(TradingDay.now(world.clock)).isAfter(LocalTime.of(23, 59, 54))) {
            return;
        }
        Venue venue = world.pick(venues);
        List<Trade> trades = venue.market().trades();
        if (world.oneIn(15)) {
            venue.market().script().rejectNext("scripted");
        } else if (!trades.isEmpty() && world.oneIn(5)) {
            amend(venue.market().script(), world.pick(trades));
        } else if (venue.gateway() instanceof MmGateway gateway) {
            actOnQuotes(gateway);
        } else if (world.product == Product.CGW_OPTIONS
                && world.oneIn(8)
                && !venue.gateway().logins().isEmpty()) {
            ArcaGateway gateway = (ArcaGateway) venue.gateway();
            FloorCrosses crosses = gateway.product(Options.class).floorCrosses();
            crosses.notifyTrade(gateway.login(gateway.logins().get(0)), Terms.CALL, Side.BUY, 5, Price.of("5"));
        } else {
            List<VenueOrder> open =
                    venue.market().orders().stream().filter(VenueOrder::isOpen).toList();
            if (!open.isEmpty()) {
                actOn(venue, world.pick(open));
            }
        }
        transcribe();
    }

    /** Drops the rejections that no request has met. */
    void stopRejecting() {
        venues.forEach(venue -> venue.market().script().forgetRejections());
    }

    void transcribe() {
        for (int i = 0; world.isTranscribed() && i < venues.size(); i++) {
            String name = i == 0 ? "venue" : "backup";
            transcribe(2 * i, name + " reads  ", venues.get(i).audit().received());
            transcribe(2 * i + 1, name + " writes ", venues.get(i).audit().sent());
        }
    }

    private void transcribe(int slot, String prefix, List<String> messages) {
        messages.subList(transcribed[slot], messages.size()).forEach(message -> world.say(() -> prefix + message));
        transcribed[slot] = messages.size();
    }

    private void actOn(Venue venue, VenueOrder order) {
        Script script = venue.market().script();
        String id = order.clientOrderIds().get(0);
        if (order.isOnFloor() && venue.gateway() instanceof PillarGateway gateway) {
            officiate(gateway.official(), order);
        } else if (world.oneIn(8)) {
            note("cancel", id);
            script.cancel(order);
        } else if (!order.cross().isEmpty()) {
            if (order.cross().stream().allMatch(VenueOrder::isOpen)) {
                note("cross", id);
                script.completeCross(order);
            }
        } else if (order.leavesQuantity() > 0) {
            long quantity = part(order.leavesQuantity());
            note("fill", quantity + " of " + id);
            script.fill(order, quantity, Price.NONE);
        }
    }

    private void officiate(Official official, VenueOrder order) {
        try {
            switch (world.between(0, 11)) {
                case 0 -> official.announce(order);
                case 1 -> official.unapprove(order);
                case 2 -> official.reject(order, world.oneIn(2));
                default -> official.approve(order, false);
            }
            note("ruling", order.clientOrderIds().get(0));
        } catch (IllegalStateException e) {
            // The official alone knows what may follow what, and a command that it refuses changes nothing.
            world.say(() -> "the official declines: " + e.getMessage());
        }
    }

    private void amend(Script script, Trade trade) {
        VenueOrder order = trade.order();
        // No specification says how the trade of a cross that is one order is taken back.
        if (trade.busted() || order.cross().size() == 1 || closedTrades.contains(trade)) {
            return;
        } else if (world.oneIn(2) || order.whole().isOnFloor()) {
            note("bust", trade.firstExecId());
            script.bust(trade.firstExecId());
        } else {
            note("correction", trade.firstExecId());
            script.correct(
                    trade.firstExecId(), part(trade.quantity()), trade.price() + (world.oneIn(2) ? 0 : Terms.CENT));
        }
    }

    /** A venue amends a trade over the session only while the numbers that reported it last. */
    void closeTrades() {
        venues.forEach(venue -> closedTrades.addAll(venue.market().trades()));
    }

    private void actOnQuotes(MmGateway gateway) {
        List<MockQuote> quotes = quotes();
        if (quotes.isEmpty()) {
            return;
        }
        MockQuote quote = world.pick(quotes);
        if (world.oneIn(12)) {
            note("takedown", quote.option());
            gateway.script().takeDown(quote.marketMakerId(), quote.option(), 41);
        } else if (world.oneIn(12)) {
            note("breach", quote.option());
            gateway.script().breachRisk(quote.marketMakerId(), quote.option().root());
        } else {
            note("fill", quote);
            gateway.script()
                    .fill(quote.marketMakerId(), quote.option(), quote.side(), part(quote.quantity()), Price.NONE);
        }
    }

    private long part(long quantity) {
        return world.oneIn(4) ? quantity : world.between(1, (int) Math.max(1, quantity / 2));
    }

    private void note(String action, Object subject) {
        world.count("venue " + action);
        world.say(() -> "venue's " + action + ": " + subject);
    }
}
