package io.buttonwood.session.internal.control;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.connection.Session;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.request.RequestPipeline;
import io.buttonwood.session.internal.request.SendOutcome;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Text;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.agrona.ExpandableArrayBuffer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Cancels all that is open on one connection, for the kill switch. It sends the venue's own bulk requests and, at once,
 * a cancel for each order that those leave out. Whatever is still open a little later gets a cancel too, as no bulk
 * cancel is trusted.
 */
final class SessionCanceller {
    private static final Logger LOG = LoggerFactory.getLogger(SessionCanceller.class);
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int ORDERS_PER_POLL = 4096;
    private static final int CANCELS_PER_POLL = 256;

    /** The cancels sent for one order on one connection, so that one which the venue will not cancel is given up on. */
    private static final int MOST_ATTEMPTS = 3;

    private final Session session;
    private final RequestPipeline pipeline;
    private final Clock clock;
    private final int connection;
    private final Queue<Request> bulk;
    /** The cancels sent so far, by the place of each order in its book. */
    private final ExpandableArrayBuffer attempts = new ExpandableArrayBuffer();

    private final Cancel cancel = new Cancel();
    private final NewOrder terms = new NewOrder();
    private final Text id = new Text();
    private final Text bulkId = new Text();
    private MassCancel.@Nullable Selection covered;
    private int takedowns;
    private int passes;
    private long cancels;
    private boolean walking = true;
    private boolean asked;
    private boolean waiting;
    private long order;
    private long pausedSince;

    SessionCanceller(Session session, RequestPipeline pipeline, Clock clock) {
        this.clock = clock;
        this.session = session;
        this.pipeline = pipeline;
        this.connection = session.state().logonCount();
        this.bulk = new ArrayDeque<>(session.config().dialect().killRequests());
        this.order = session.state().book().firstOrder();
    }

    boolean isCurrent() {
        return connection == session.state().logonCount();
    }

    /** Whether the bulk requests have gone, and been answered if the venue answers them. */
    boolean hasSentBulk() {
        return bulk.isEmpty() && !session.state().book().awaitsAnswer(bulkId);
    }

    /** Whether a whole pass since the first has found nothing more to try or wait for. */
    boolean isExhausted() {
        return passes > 1 && !walking && !asked && !waiting;
    }

    /** Whether it has yet to come to each order once. */
    boolean isInFirstPass() {
        return passes == 0;
    }

    /** Cancels every order at once. The router is closing, and has no time to see what the bulk requests leave. */
    void cancelAllNow(long now) {
        startPass();
        poll(now, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    int poll(long now) {
        return poll(now, ORDERS_PER_POLL, CANCELS_PER_POLL);
    }

    private int poll(long now, int mostOrders, int mostCancels) {
        if (!walking && now - pausedSince >= PAUSE) {
            startPass();
        }
        int work = 0;
        for (; !bulk.isEmpty(); work++) {
            if (!sendBulk(bulk.peek())) {
                return work;
            }
            bulk.remove();
        }
        OrderBook book = session.state().book();
        long sentBefore = cancels;
        for (int seen = 0; walking && seen < mostOrders && cancels - sentBefore < mostCancels; seen++, work++) {
            if (order == 0) {
                walking = false;
                pausedSince = now;
                passes++;
            } else if (!isDue(book) || sendCancel(book)) {
                waiting |= book.isBeingCancelled(order) && book.status(order).isOpen();
                order = book.nextOrder(order);
            } else {
                break;
            }
        }
        return work;
    }

    private void startPass() {
        walking = true;
        asked = false;
        waiting = false;
        covered = null;
        order = session.state().book().firstOrder();
        if (session.state().quotes().openSides() > 0 && bulk.isEmpty() && takedowns < MOST_ATTEMPTS) {
            session.config().dialect().killRequests().stream()
                    .filter(QuoteTakedown.class::isInstance)
                    .forEach(bulk::add);
            asked = true;
        }
    }

    private boolean isDue(OrderBook book) {
        // A filled order that was then busted may be live at some venues. One try settles that.
        return book.canCancel(order)
                && !book.isBeingCancelled(order)
                && attempts(book) < (book.status(order).isOpen() ? MOST_ATTEMPTS : 1)
                && (covered == null || survives(covered, book.terms(book.currentRequest(order), terms)));
    }

    private int attempts(OrderBook book) {
        return book.placeOf(order) < attempts.capacity() ? attempts.getByte(book.placeOf(order)) : 0;
    }

    private boolean sendBulk(Request request) {
        SendResult result = send(request);
        if (result == SendResult.SENT && request instanceof MassCancel mass) {
            covered = passes == 0 ? mass.selection() : null;
        }
        takedowns += request instanceof QuoteTakedown && !mustWait(result) ? 1 : 0;
        return !mustWait(result);
    }

    private boolean sendCancel(OrderBook book) {
        if (mustWait(send(cancel.originalClientOrderId(book.requests.id(book.firstRequest(order), id))))) {
            return false;
        }
        attempts.putByte(book.placeOf(order), (byte) (attempts(book) + 1));
        cancels++;
        asked = true;
        return true;
    }

    private SendResult send(Request request) {
        // Asked first, as each refusal would be counted.
        SendResult refusal = session.refusal(true, 1, clock.epochNanos());
        if (refusal != null) {
            return refusal;
        }
        request.fields().setText(Field.SESSION, session.config().name());
        try {
            SendOutcome outcome = pipeline.send(request, false);
            if (outcome.result() == SendResult.SENT && request instanceof MassCancel) {
                bulkId.set(outcome.sentId());
            }
            return outcome.result();
        } catch (JournalException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.warn("The kill switch cannot send {}: {}", request, e.getMessage());
            return SendResult.INVALID;
        }
    }

    private static boolean mustWait(SendResult result) {
        return result == SendResult.THROTTLED
                || result == SendResult.BACK_PRESSURE
                || result == SendResult.NOT_CONNECTED
                || result == SendResult.JOURNAL_FULL;
    }

    private static boolean survives(MassCancel.Selection selection, NewOrder order) {
        TimeInForce time = order.timeInForce();
        return switch (selection) {
            case ALL -> order.has(Instruction.DIRECT_OFFERING);
            case ALL_BUT_CLOSING -> time == TimeInForce.AT_THE_CLOSE || order.has(Instruction.CLOSING_OFFSET);
            case ALL_BUT_GTC_GTX_AON ->
                time == TimeInForce.GOOD_TILL_CANCEL
                        || time == TimeInForce.GOOD_TILL_CROSS
                        || order.has(Instruction.ALL_OR_NONE);
            case ALL_BUT_GTC ->
                time == TimeInForce.GOOD_TILL_CANCEL
                        || order.has(Instruction.OPEN_OUTCRY)
                        || order.capacity() == Capacity.MARKET_MAKER;
            default -> true;
        };
    }
}
