package io.buttonwood.session.internal.control;

import io.buttonwood.api.Field;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.KillSwitchUpdated.State;
import io.buttonwood.api.Printable;
import io.buttonwood.session.SessionStatus;
import io.buttonwood.session.internal.connection.Session;
import io.buttonwood.session.internal.connection.SessionServices;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.internal.request.RequestPipeline;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries out the kill switch. While it is on, each connection has a {@link SessionCanceller}, and their progress is
 * reported.
 */
public final class KillSwitchHandler {
    private static final Logger LOG = LoggerFactory.getLogger(KillSwitchHandler.class);

    /** After this long the OMS hears what is open, whatever the venues have yet to answer. */
    private static final long REPORT_AFTER = TimeUnit.SECONDS.toNanos(3);

    private static final int MOST_IDS = 100;
    private static final int LONGEST_TEXT = 1024;

    private final List<Session> sessions;
    private final Ledger ledger;
    private final Recorder recorder;
    private final RequestPipeline pipeline;
    private final Clock clock;
    private final @Nullable SessionCanceller[] cancellers;
    private long waitingSince;
    private long reportedOrders = -1;
    private long reportedQuotes;
    private boolean reportedCancelling;
    private boolean sessionCameUp;
    private boolean restarted = true;

    public KillSwitchHandler(List<Session> sessions, SessionServices services, RequestPipeline pipeline) {
        this.sessions = sessions;
        this.ledger = services.ledger();
        this.recorder = services.recorder();
        this.clock = services.clock();
        this.pipeline = pipeline;
        this.cancellers = new SessionCanceller[sessions.size()];
        this.waitingSince = clock.monotonicNanos();
        if (ledger.isKilled()) {
            LOG.warn("The kill switch is still on");
        }
    }

    /**
     * Returns a copy whose text can be queued and journaled. Bad text is escaped or cut, as it must not stop the
     * switch.
     */
    public static KillSwitch sanitize(KillSwitch given) {
        String text = given.fields()
                .text(Field.TEXT)
                .chars()
                .mapToObj(c -> c > 0xFF || Character.isISOControl(c) ? "\\u%04X".formatted(c) : Character.toString(c))
                .collect(Collectors.joining());
        return new KillSwitch()
                .resume(given.resume())
                .text(text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...");
    }

    /**
     * Turns the switch on or off. Pulling it again restarts the cancels, except during the first pass over the orders.
     * Otherwise repeated pulls could keep the last orders from ever being reached.
     */
    public void apply(KillSwitch request, long now) {
        String text = request.fields().text(Field.TEXT).toString();
        LOG.warn("The kill switch is {}{}", request.resume() ? "off" : "on", text.isEmpty() ? "" : ": " + text);
        record(request.resume() ? State.RESUMED : State.ENGAGED, text);
        for (int i = 0; i < cancellers.length; i++) {
            SessionCanceller canceller = cancellers[i];
            cancellers[i] = canceller != null && canceller.isInFirstPass() && !request.resume() ? canceller : null;
        }
        reportedOrders = -1;
        restarted = false;
        waitingSince = now;
    }

    public int poll(long now) {
        return ledger.isKilled() ? cancelOrders(now) + report(now) : 0;
    }

    /** Sends every cancel that can go at once, as the sessions are about to log out. */
    public void cancelAllNow(long now) {
        cancelOrders(now);
        for (SessionCanceller canceller : cancellers) {
            if (canceller != null) {
                canceller.cancelAllNow(now);
            }
        }
    }

    public int cancelOrders(long now) {
        int work = 0;
        for (int i = 0; i < cancellers.length && ledger.isKilled(); i++) {
            Session session = sessions.get(i);
            SessionCanceller canceller = cancellers[i];
            if (!session.isLoggedOn() || session.state().isDropCopy()) {
                canceller = null;
            } else if (canceller == null || !canceller.isCurrent()) {
                canceller = new SessionCanceller(session, pipeline, clock);
                sessionCameUp = true;
            }
            cancellers[i] = canceller;
            work += canceller == null ? 0 : canceller.poll(now);
        }
        return work;
    }

    private int report(long now) {
        long orders = ledger.totals().openOrders();
        long quotes = ledger.totals().openQuotes();
        boolean cancelling = !isSettled();
        if (orders == reportedOrders
                && quotes == reportedQuotes
                && !sessionCameUp
                && (cancelling || !reportedCancelling)) {
            waitingSince = now;
            return 0;
        } else if (cancelling && now - waitingSince < REPORT_AFTER) {
            return 0;
        }
        reportedCancelling = cancelling && orders + quotes > 0;
        record(orders + quotes == 0 ? State.COMPLETE : reportedCancelling ? State.CANCELLING : State.STILL_OPEN, "");
        reportedOrders = orders;
        reportedQuotes = quotes;
        sessionCameUp = false;
        restarted = false;
        waitingSince = now;
        return 1;
    }

    /**
     * Returns whether nothing is left to cancel or wait for. A session's count is out of date while it is missing
     * messages.
     */
    private boolean isSettled() {
        for (int i = 0; i < cancellers.length; i++) {
            SessionCanceller canceller = cancellers[i];
            SessionState state = sessions.get(i).state();
            boolean clear = state.book().exposure.openOrders() + state.quotes().openSides() == 0;
            if (restarted && sessions.get(i).meter().getStatus() == SessionStatus.CONNECTING) {
                return false;
            } else if (canceller != null
                    && !(sessions.get(i).isInSync() && canceller.hasSentBulk() && (clear || canceller.isExhausted()))) {
                return false;
            }
        }
        return true;
    }

    private void record(State state, String text) {
        List<String> ids = new ArrayList<>();
        for (SessionState session :
                state == State.STILL_OPEN || state == State.CANCELLING ? ledger.sessions() : List.<SessionState>of()) {
            OrderBook book = session.book();
            for (long order = book.nextOpenOrder(0);
                    order != 0 && ids.size() < MOST_IDS && !session.isDropCopy();
                    order = book.nextOpenOrder(order)) {
                ids.add(Printable.of(book.requests.id(book.firstRequest(order), new Text())));
            }
        }
        List<String> down = sessions.stream()
                .filter(session -> !session.isLoggedOn() && !session.state().isDropCopy())
                .map(session -> session.config().name())
                .toList();
        recorder.killSwitch(state, text, ids, down);
    }
}
