package io.buttonwood.session.internal.engine;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** The way of a request on the engine's thread: route, rules, throttle, journal, ledger and send buffer. */
final class Desk {
    private final Routes routes;
    private final Ledger ledger;
    private final Recorder recorder;
    private final Delivery delivery;
    private final Clock clock;
    private final long maxQueueAge;
    private final Draft draft;
    private final Packer packer = new Packer();
    private final Text lastSentId = new Text();

    Desk(Routes routes, Ledger ledger, Recorder recorder, Delivery delivery, EngineConfig config) {
        this.routes = routes;
        this.ledger = ledger;
        this.recorder = recorder;
        this.delivery = delivery;
        this.clock = config.clock();
        this.maxQueueAge = config.maxQueueAge().toNanos();
        this.draft = new Draft(routes, ledger);
    }

    SendResult send(Request request) {
        long time = clock.epochNanos();
        Frame message = draft.prepare(request, time, Map.of());
        Session session = draft.route.session();
        boolean urgent = RequestType.isUrgent(request);
        if (draft.orderClosed) {
            return SendResult.ORDER_CLOSED;
        } else if (!urgent && delivery.isBehind()) {
            return SendResult.PAUSED;
        }
        SendResult result = session.admit(urgent, time);
        if (result == SendResult.SENT && draft.quoting.obstacle != null) {
            return draft.quoting.obstacle;
        } else if (result == SendResult.SENT && draft.floor.awaitsApproval) {
            return SendResult.NOT_APPROVED;
        } else if (result == SendResult.SENT) {
            recorder.sent(session.state(), message, draft.sent, draft.content(), time);
            session.write(message);
            lastSentId.set(draft.sent.id);
            if (draft.request() instanceof BulkQuote quote) {
                lastSentId.appendNumber(quote.quoteId(), 10, 0);
            } else if (draft.sent.identity == Encoder.Identity.PAIR) {
                // Neither half is flushed before both are journaled, and recovery never resends the first alone.
                Frame second = draft.prepareSecond();
                recorder.sent(session.state(), second, draft.sent, null, time);
                session.write(second);
            }
        }
        return result;
    }

    /** Sends a request from another thread, whose sender can only be told of a refusal by an event. */
    void sendQueued(Request request, long queuedAt) {
        long age = clock.monotonicNanos() - queuedAt;
        if (age > maxQueueAge && !RequestType.isUrgent(request)) {
            refuse(
                    request,
                    SendResult.STALE,
                    "it waited " + TimeUnit.NANOSECONDS.toMillis(age) + " ms for the engine's thread");
            return;
        }
        try {
            SendResult result = send(request);
            if (result != SendResult.SENT) {
                refuse(request, result, result.reason());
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
        Routes.Route route = routes.choose(request);
        recorder.refused(
                route == null ? null : route.session().state(),
                request,
                result,
                reason,
                request instanceof OrderRequest<?> order ? order.userRef() : 0);
    }

    /** Checks each request as if those before it had been sent, and returns the faults by index. */
    Map<Integer, InvalidRequestException> check(List<? extends Request> requests) {
        Map<Integer, InvalidRequestException> faults = new TreeMap<>();
        Map<String, Draft.Planned> basket = new HashMap<>();
        try {
            for (int i = 0; i < requests.size(); i++) {
                try {
                    draft.prepare(requests.get(i), clock.epochNanos(), basket);
                    draft.plan(basket);
                } catch (InvalidRequestException e) {
                    faults.put(i, e);
                }
            }
        } finally {
            draft.quoting.endBasket();
        }
        return faults;
    }

    int pack(Routes.Route route, BulkQuote quotes, List<BulkQuote> messages) {
        return packer.pack(route, quotes, messages);
    }

    CharSequence lastSentId() {
        return lastSentId;
    }
}
