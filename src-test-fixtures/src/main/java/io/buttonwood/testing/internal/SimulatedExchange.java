package io.buttonwood.testing.internal;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.mock.MockQuote;
import io.buttonwood.mock.internal.arca.ArcaGateway;
import io.buttonwood.mock.internal.arca.options.FloorCrosses;
import io.buttonwood.mock.internal.arca.options.Options;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.MarketCommands;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.mm.MmGateway;
import io.buttonwood.mock.internal.pillar.PillarGateway;
import io.buttonwood.mock.internal.pillar.TradingOfficial;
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

/** The mock venues behind the network's addresses. It makes them fill, cancel, amend and reject at random. */
final class SimulatedExchange {
    private final RunContext run;
    private final List<Venue> venues = new ArrayList<>();
    private final Set<Trade> closedTrades = new HashSet<>();
    private final int[] transcribed = new int[4];

    SimulatedExchange(RunContext run, boolean hasBackup) {
        this.run = run;
        // Pillar's other site takes over the same market. The other venues' backups know nothing of the primary.
        for (int i = hasBackup && run.venueType.isArca() ? 2 : 1; i > 0; i--) {
            venues.add(new Venue(Gateways.of(run.dialect.id()), run.clock, "MOCK", null));
        }
    }

    List<Venue> venues() {
        return venues;
    }

    Venue at(int port) {
        return venues.get(port == SimulatedNetwork.BACKUP ? venues.size() - 1 : 0);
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
                ? gateway.commands().quotes()
                : List.of();
    }

    /** Returns the quantities traded, by order id or {@link OmsStore#QUOTES}, and then by {@link OmsStore#key}. */
    Map<String, Map<String, Long>> traded() {
        Map<String, Map<String, Long>> traded = new HashMap<>();
        for (Venue venue : venues) {
            for (Trade trade : venue.market().trades()) {
                VenueOrder order = trade.order();
                long quantity = trade.busted() ? 0 : trade.quantity();
                Map<String, Long> sums = traded.computeIfAbsent(owner(trade), any -> new TreeMap<>());
                for (Leg leg : order.terms().legsOrSelf()) {
                    OmsStore.add(sums, OmsStore.key(leg.instrument(), leg.side()), quantity * leg.ratio());
                }
            }
        }
        return traded;
    }

    /** Returns how many fills, busts and corrections the venue has reported, by the keys of {@link #traded}. */
    Map<String, Long> executionCounts() {
        Map<String, Long> counts = new HashMap<>();
        for (Venue venue : venues) {
            for (Trade trade : venue.market().trades()) {
                int legs = trade.order().terms().legsOrSelf().size();
                OmsStore.add(counts, owner(trade), (1L + trade.amendments()) * legs);
            }
        }
        return counts;
    }

    private String owner(Trade trade) {
        return run.venueType == VenueType.QUOTES
                ? OmsStore.QUOTES
                : trade.order().clientOrderIds().get(0);
    }

    void tick() {
        venues.forEach(Venue::tick);
        transcribe();
    }

    void actAtRandom() {
        // CGW and GCCG sessions end a little before midnight, long after their markets have closed.
        if (run.venueType.isArca()
                && TradingDay.timeOf(TradingDay.now(run.clock)).isAfter(LocalTime.of(23, 59, 54))) {
            return;
        }
        Venue venue = run.pick(venues);
        List<Trade> trades = venue.market().trades();
        if (run.oneIn(15)) {
            venue.market().commands().rejectNext("scripted");
        } else if (!trades.isEmpty() && run.oneIn(5)) {
            amend(venue.market().commands(), run.pick(trades));
        } else if (venue.gateway() instanceof MmGateway gateway) {
            actOnQuotes(gateway);
        } else if (run.venueType == VenueType.CGW_OPTIONS
                && run.oneIn(8)
                && !venue.gateway().logins().isEmpty()) {
            ArcaGateway gateway = (ArcaGateway) venue.gateway();
            FloorCrosses crosses = gateway.product(Options.class).floorCrosses();
            crosses.notifyTrade(
                    gateway.login(gateway.logins().get(0)), RequestFactory.CALL, Side.BUY, 5, Price.of("5"));
        } else {
            List<VenueOrder> open =
                    venue.market().orders().stream().filter(VenueOrder::isOpen).toList();
            if (!open.isEmpty()) {
                actOn(venue, run.pick(open));
            }
        }
        transcribe();
    }

    /** Drops the scripted rejections that no request has met yet. */
    void stopRejecting() {
        venues.forEach(venue -> venue.market().commands().forgetRejections());
    }

    void transcribe() {
        for (int i = 0; run.isTranscribed() && i < venues.size(); i++) {
            String name = i == 0 ? "venue" : "backup";
            transcribe(2 * i, name + " reads  ", venues.get(i).log().received());
            transcribe(2 * i + 1, name + " writes ", venues.get(i).log().sent());
        }
    }

    private void transcribe(int slot, String prefix, List<String> messages) {
        messages.subList(transcribed[slot], messages.size()).forEach(message -> run.log(() -> prefix + message));
        transcribed[slot] = messages.size();
    }

    private void actOn(Venue venue, VenueOrder order) {
        MarketCommands commands = venue.market().commands();
        String id = order.clientOrderIds().get(0);
        if (order.isOnFloor() && venue.gateway() instanceof PillarGateway gateway) {
            actAsOfficial(gateway.official(), order);
        } else if (run.oneIn(8)) {
            note("cancel", id);
            commands.cancel(order);
        } else if (!order.cross().isEmpty()) {
            if (order.cross().stream().allMatch(VenueOrder::isOpen)) {
                note("cross", id);
                commands.completeCross(order);
            }
        } else if (order.leavesQuantity() > 0) {
            long quantity = part(order.leavesQuantity());
            note("fill", quantity + " of " + id);
            commands.fill(order, quantity, Price.NONE);
        }
    }

    private void actAsOfficial(TradingOfficial official, VenueOrder order) {
        try {
            switch (run.between(0, 11)) {
                case 0 -> official.announce(order);
                case 1 -> official.unapprove(order);
                case 2 -> official.reject(order, run.oneIn(2));
                default -> official.approve(order, false);
            }
            note("ruling", order.clientOrderIds().get(0));
        } catch (IllegalStateException e) {
            // Only the official knows which decisions are possible now. One that it refuses changes nothing.
            run.log(() -> "the official declines: " + e.getMessage());
        }
    }

    private void amend(MarketCommands commands, Trade trade) {
        VenueOrder order = trade.order();
        // No specification says how the trade of a cross that is one order is taken back.
        if (trade.busted() || order.cross().size() == 1 || closedTrades.contains(trade)) {
            return;
        } else if (run.oneIn(2) || order.parent().isOnFloor()) {
            note("bust", trade.firstExecId());
            commands.bust(trade.firstExecId());
        } else {
            note("correction", trade.firstExecId());
            commands.correct(
                    trade.firstExecId(),
                    part(trade.quantity()),
                    trade.price() + (run.oneIn(2) ? 0 : RequestFactory.CENT));
        }
    }

    /** Stops amending the trades made so far. A venue does that only while the numbers that reported them last. */
    void closeTrades() {
        venues.forEach(venue -> closedTrades.addAll(venue.market().trades()));
    }

    private void actOnQuotes(MmGateway gateway) {
        List<MockQuote> quotes = quotes();
        if (quotes.isEmpty()) {
            return;
        }
        MockQuote quote = run.pick(quotes);
        if (run.oneIn(12)) {
            note("takedown", quote.option());
            gateway.commands().takeDown(quote.marketMakerId(), quote.option(), 41);
        } else if (run.oneIn(12)) {
            note("breach", quote.option());
            gateway.commands().breachRisk(quote.marketMakerId(), quote.option().root());
        } else {
            note("fill", quote);
            gateway.commands()
                    .fill(quote.marketMakerId(), quote.option(), quote.side(), part(quote.quantity()), Price.NONE);
        }
    }

    private long part(long quantity) {
        return run.oneIn(4) ? quantity : run.between(1, (int) Math.max(1, quantity / 2));
    }

    private void note(String action, Object subject) {
        run.count("venue " + action);
        run.log(() -> "venue's " + action + ": " + subject);
    }
}
