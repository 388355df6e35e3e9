package io.buttonwood.session.internal.engine;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.Underlying;
import io.buttonwood.session.internal.risk.RiskGate;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The way of a request on the engine's thread: route, rules, risk, throttle, journal, ledger and send buffer. */
final class Desk {
    private final Routes routes;
    private final Ledger ledger;
    private final Recorder recorder;
    private final Delivery delivery;
    private final Clock clock;
    private final long maxQueueAge;
    private final Draft draft;
    private final Picker picker;
    private final RiskGate risk;

    private final BooleanSupplier killIsWaiting;

    private final Text lastSentId = new Text();
    private final Runnable writeAndFlush = this::writeAndFlush;
    private Frame outgoing = new Frame();
    private String lastSession = "";
    private String lastReason = "";
    private boolean busy;

    Desk(
            Routes routes,
            Ledger ledger,
            Recorder recorder,
            Delivery delivery,
            EngineConfig config,
            BooleanSupplier killIsWaiting) {
        this.killIsWaiting = killIsWaiting;
        this.routes = routes;
        this.ledger = ledger;
        this.recorder = recorder;
        this.delivery = delivery;
        this.clock = config.clock();
        this.maxQueueAge = config.maxQueueAge().toNanos();
        this.draft = new Draft(routes, ledger);
        this.picker = new Picker(routes, draft);
        this.risk = new RiskGate(ledger, config.risk(), clock);
    }

    SendResult send(Request request) {
        return send(request, false);
    }

    /** Alone, it shares its write with no other request, so it leaves as soon as it is journaled, ahead of the ledger. */
    SendResult send(Request request, boolean alone) {
        long time = clock.epochNanos();
        busy = true;
        try {
            Frame message = picker.prepare(request, time, Map.of(), true);
            Session session = draft.route.session();
            lastSession = session.config().name();
            lastReason = "";
            SendResult result = judge(request, time);
            if (result == SendResult.SENT) {
                write(request, message, time, alone);
                session.meter().requestSent(clock.epochNanos() - time);
            } else {
                session.meter().requestRefused(result);
            }
            lastReason = lastReason.isEmpty() ? result.reason() : lastReason;
            return result;
        } finally {
            busy = false;
        }
    }

    boolean isBusy() {
        return busy;
    }

    /** Throws inside a firm's check or policy, where the draft is in use. */
    void requireIdle() {
        if (busy) {
            throw new IllegalStateException("a risk check or routing policy cannot send, check or operate");
        }
    }

    /** For a request that goes to no session. */
    SendResult settled(SendResult result) {
        lastSession = "";
        lastReason = result.reason();
        if (result == SendResult.SENT) {
            lastSentId.clear();
        }
        return result;
    }

    /** The reserve is for what only takes risk away. Safe on any thread. */
    static boolean fits(Request request, JournalSpace space) {
        return space == JournalSpace.ENOUGH || (space == JournalSpace.RESERVE && RequestType.isUrgent(request));
    }

    long time() {
        return clock.epochNanos();
    }

    String lastSession() {
        return lastSession;
    }

    String lastReason() {
        return lastReason;
    }

    private void writeAndFlush() {
        Session session = draft.route.session();
        session.write(outgoing);
        try {
            session.flush();
        } catch (JournalException e) {
            // The request is in the journal, so it counts as sent. The engine's own flush meets the failure again.
        }
    }

    private SendResult judge(Request request, long time) {
        boolean urgent = RequestType.isUrgent(request);
        boolean addsRisk = RiskGate.addsRisk(request);
        Session session = draft.route.session();
        if (draft.orderClosed) {
            return SendResult.ORDER_CLOSED;
        } else if ((addsRisk || request instanceof FloorTrade) && (ledger.isKilled() || killIsWaiting.getAsBoolean())) {
            return SendResult.KILLED;
        } else if (!fits(request, recorder.space())) {
            return SendResult.JOURNAL_FULL;
        } else if (!urgent && delivery.isBehind()) {
            return SendResult.PAUSED;
        } else if (picker.declined != null) {
            lastReason = picker.declined;
            return SendResult.NO_ROUTE;
        }
        if (addsRisk && draft.quoting.obstacle != SendResult.DIRECTORY_INCOMPLETE) {
            String refusal = risk.refusal(request, draft, session.state(), draft.namedOrder);
            if (refusal != null) {
                lastReason = refusal;
                return SendResult.RISK_REFUSED;
            }
        }
        SendResult result = picker.readiness != SendResult.SENT
                ? picker.readiness
                : session.admit(urgent, draft.sent.identity == Encoder.Identity.PAIR ? 2 : 1, time);
        if (result != SendResult.SENT) {
            return result;
        }
        return draft.quoting.obstacle != null
                ? draft.quoting.obstacle
                : draft.floor.awaitsApproval ? SendResult.NOT_APPROVED : SendResult.SENT;
    }

    private void write(Request request, Frame message, long time, boolean alone) {
        Session session = draft.route.session();
        boolean addsRisk = RiskGate.addsRisk(request);
        draft.sent.unitValue = addsRisk ? risk.unitValue() : 0;
        boolean early = alone && draft.sent.identity != Encoder.Identity.PAIR;
        outgoing = message;
        recorder.sent(session.state(), message, draft.sent, draft.content(), time, early ? writeAndFlush : null);
        if (!early) {
            session.write(message);
        }
        picker.sent();
        if (addsRisk) {
            risk.sent();
        }
        lastSentId.set(draft.sent.id);
        if (draft.request() instanceof BulkQuote quote) {
            lastSentId.appendNumber(quote.quoteId(), 10, 0);
        } else if (draft.sent.identity == Encoder.Identity.PAIR) {
            // Neither half is flushed before both are journaled, and recovery never resends the first alone.
            Frame second = draft.prepareSecond();
            recorder.sent(session.state(), second, draft.sent, null, time, null);
            session.write(second);
        }
    }

    /** Refuses a request from another thread if it has waited too long. */
    boolean refuseIfStale(Request request, long queuedAt) {
        long age = clock.monotonicNanos() - queuedAt;
        boolean stale = age > maxQueueAge && !RequestType.isUrgent(request);
        if (stale) {
            refuse(
                    request,
                    SendResult.STALE,
                    "it waited " + TimeUnit.NANOSECONDS.toMillis(age) + " ms for the engine's thread");
        }
        return stale;
    }

    /** Sends a request from another thread, whose sender can only be told of a refusal by an event. */
    void sendQueued(Request request) {
        try {
            SendResult result = send(request);
            if (result != SendResult.SENT) {
                refuse(request, result, lastReason);
            }
        } catch (JournalException e) {
            throw e;
        } catch (RuntimeException e) {
            refuse(
                    request,
                    SendResult.INVALID,
                    e instanceof InvalidRequestException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    void refuse(Request request, SendResult result, String reason) {
        Order named = ledger.order(request.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID));
        if (named != null) {
            recorder.refused(ledger.session(named.session()), request, result, reason, named.userRef());
            return;
        }
        Target route = request instanceof KillSwitch ? null : routes.fixed(request);
        recorder.refused(
                route == null ? null : route.session().state(),
                request,
                result,
                reason,
                request instanceof OrderRequest<?> order ? order.userRef() : 0);
    }

    /** Checks a request as if the earlier ones of its basket had been sent, and adds what it would do to theirs. */
    void check(Request request, Map<String, Draft.Planned> orders, Map<Underlying, Long> quoteIds) {
        if (request instanceof KillSwitch) {
            return;
        }
        draft.quoting.planned = quoteIds;
        try {
            picker.prepare(request, clock.epochNanos(), orders, false);
            draft.plan(orders);
        } finally {
            draft.quoting.planned = Map.of();
        }
    }

    CharSequence lastSentId() {
        return lastSentId;
    }
}
