package io.buttonwood.testing.internal;

import io.buttonwood.api.Bust;
import io.buttonwood.api.CancelRejected;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Event;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NotDelivered;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.QuoteBust;
import io.buttonwood.api.QuoteCorrection;
import io.buttonwood.api.QuoteExecution;
import io.buttonwood.api.Refused;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.RequestEvent;
import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.api.TradeNotification;
import io.buttonwood.api.VenueMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The database of the simulated OMS, which is built from events alone and outlasts each process. */
final class OmsStore {
    /** Stands for an order's id in the trades of quotes. */
    static final String QUOTES = "quotes";

    final Map<String, TrackedRequest> requests = new LinkedHashMap<>();

    /** Each order as its last event showed it, by its first id. */
    final Map<String, Order> orders = new LinkedHashMap<>();

    final Map<String, Map<String, Long>> traded = new HashMap<>();
    final Map<Instrument, Long> positions = new HashMap<>();

    /** For each order, the requests that an {@code InDoubt} has named. */
    final Map<String, Set<String>> requestsInDoubt = new HashMap<>();

    /** The orders that were put in doubt by a move between gateways. */
    final Set<String> openAtAMove = new HashSet<>();

    final List<Fill> fills = new ArrayList<>();
    final List<TradeNotification> notifications = new ArrayList<>();

    /** How many fills, busts and corrections have been delivered, by the keys of {@link #traded}. */
    final Map<String, Long> executionCounts = new HashMap<>();

    boolean toldOfLoss;
    long position;
    Consumer<Event> observer = event -> {};

    private final RunContext run;
    private final SimulatedDisk disk;
    private final Map<Long, String> seen = new HashMap<>();
    private final Set<String> executions = new HashSet<>();

    OmsStore(RunContext run, SimulatedDisk disk) {
        this.run = run;
        this.disk = disk;
    }

    static String key(@Nullable Instrument instrument, @Nullable Side side) {
        return side + " " + instrument;
    }

    /** Adds to one sum in a map. A sum of 0 is removed, so that maps can be compared. */
    static <K> void add(Map<K, Long> sums, K key, long quantity) {
        if (sums.merge(key, quantity, Long::sum) == 0) {
            sums.remove(key);
        }
    }

    void onKillSwitch() {
        requests.values().stream()
                .filter(tracked -> tracked.addsRisk() && tracked.result == SendResult.SENT)
                .forEach(tracked -> tracked.forbidResendFrom(disk.size()));
    }

    /** Forgets the result of each request that the crash lost: one only queued or, if the power failed, not synced. */
    void forgetUnjournaled(boolean powerFailed) {
        for (TrackedRequest tracked : requests.values()) {
            boolean fragile = tracked.result == SendResult.QUEUED || (powerFailed && tracked.result == SendResult.SENT);
            if (fragile && disk.find(tracked.bytes, 0) < 0) {
                tracked.result = null;
            }
            tracked.noResendFrom =
                    powerFailed && tracked.noResendFrom > disk.size() ? Integer.MAX_VALUE : tracked.noResendFrom;
        }
    }

    /** Takes an event and its position in one transaction. */
    void commit(Event event, boolean exactlyOnce) {
        String identity = event.name() + event.time();
        if (event.position() <= position) {
            run.count("event repeated");
            run.check(
                    !exactlyOnce && event.replayed() && identity.equals(seen.get(event.position())),
                    () -> "delivery: out of turn after position " + position + ", " + event);
            return;
        }
        position = event.position();
        seen.put(position, identity);
        observer.accept(event);
        if (event instanceof OrderEvent about) {
            onOrder(about);
        } else if (event instanceof QuoteExecution trade) {
            onQuote(trade);
        } else if (event instanceof RequestNotDelivered lost) {
            onAnswer(lost.requestId(), event, lost.certain());
        } else if (event instanceof RequestEvent about) {
            onAnswer(about.requestId(), event, false);
        } else if (event instanceof VenueMessage notice) {
            toldOfLoss |= notice.reason().toString().contains("may be lost");
        } else if (event instanceof TradeNotification trade) {
            notifications.add(trade.copy());
        } else if (event instanceof Refused refused && requests.containsKey(refused.clientOrderId())) {
            requests.get(refused.clientOrderId()).result = refused.result();
            run.count("refused " + refused.result());
        }
    }

    private void onOrder(OrderEvent event) {
        String id = event.order().clientOrderId().toString();
        orders.put(id, event.order().copy());
        onAnswer(event.requestId(), event, event instanceof NotDelivered);
        add(executionCounts, id, event instanceof Execution ? 1 : 0);
        if (event instanceof InDoubt) {
            if (event.reason().toString().contains("moved to another gateway")) {
                openAtAMove.add(id);
            }
            requestsInDoubt
                    .computeIfAbsent(id, any -> new HashSet<>())
                    .add(event.requestId().toString());
        } else if (event instanceof Fill fill) {
            fills.add(fill.copy());
            checkFirstDelivery(id + " " + fill.legId() + " " + fill.execId(), event);
            book(id, fill.instrument(), fill.side(), fill.lastQuantity());
        } else if (event instanceof Bust bust && isBooked(id, bust.legId(), bust.originalExecId())) {
            book(id, bust.instrument(), bust.side(), -bust.lastQuantity());
        } else if (event instanceof Correction change && change.previousQuantity() != Fields.ABSENT) {
            executions.add(id + " " + change.legId() + " " + change.execId());
            book(id, change.instrument(), change.side(), change.lastQuantity() - change.previousQuantity());
        }
    }

    private boolean isBooked(String order, CharSequence leg, CharSequence execId) {
        return executions.contains(order + " " + leg + " " + execId);
    }

    private void onQuote(QuoteExecution trade) {
        add(executionCounts, QUOTES, 1);
        long quantity = trade.lastQuantity();
        if (trade instanceof QuoteCorrection change) {
            quantity = change.previousQuantity() == Fields.ABSENT ? 0 : quantity - change.previousQuantity();
        } else if (trade instanceof QuoteBust) {
            quantity = -quantity;
        } else {
            checkFirstDelivery(key(trade.instrument(), trade.side()) + " " + trade.execId(), trade);
        }
        book(QUOTES, trade.instrument(), trade.side(), quantity);
    }

    private void checkFirstDelivery(String execution, Event event) {
        run.check(executions.add(execution), () -> "once: a second time, " + event);
    }

    private void book(String id, @Nullable Instrument instrument, @Nullable Side side, long quantity) {
        if (instrument != null) {
            add(traded.computeIfAbsent(id, any -> new TreeMap<>()), key(instrument, side), quantity);
            add(positions, instrument, side == Side.BUY ? quantity : -quantity);
        }
    }

    private void onAnswer(CharSequence requestId, Event event, boolean notDelivered) {
        TrackedRequest tracked = requests.get(requestId.toString());
        if (tracked == null) {
            return;
        }
        boolean fromVenue = event.message().length() > 0;
        // A message that the venue has rejected unread may be reported lost first, and has had no effect either way.
        boolean hadEffect = fromVenue
                && !(event instanceof Rejected || event instanceof CancelRejected || event instanceof RequestRejected);
        run.check(!(tracked.notDelivered && hadEffect), () -> "not delivered: and then " + event);
        tracked.notDelivered |= notDelivered;
        tracked.answered |= fromVenue;
        tracked.forbidResendFrom(disk.size());
    }
}
