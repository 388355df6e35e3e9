package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Field;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.KillSwitchUpdated.State;
import io.buttonwood.api.Printable;
import io.buttonwood.session.SessionStatus;
import io.buttonwood.session.internal.ledger.Book;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out the kill switch: it keeps a sweep on each connection while the switch is on, and reports how far they get. */
final class Killer {
    private static final Logger LOG = LoggerFactory.getLogger(Killer.class);

    /** After this long the OMS hears what is open, whatever the venues have yet to answer. */
    private static final long REPORT_AFTER = TimeUnit.SECONDS.toNanos(3);

    private static final int MOST_IDS = 100;
    private static final int LONGEST_TEXT = 1024;

    private final List<Session> sessions;
    private final Ledger ledger;
    private final Recorder recorder;
    private final Desk desk;
    private final @Nullable Sweep[] sweeps;
    private long waitingSince;
    private long reportedOrders = -1;
    private long reportedQuotes;
    private boolean reportedCancelling;
    private boolean cameUp;
    private boolean restarted = true;

    Killer(List<Session> sessions, Ledger ledger, Recorder recorder, Desk desk, long now) {
        this.sessions = sessions;
        this.ledger = ledger;
        this.recorder = recorder;
        this.desk = desk;
        this.sweeps = new Sweep[sessions.size()];
        this.waitingSince = now;
        if (ledger.isKilled()) {
            LOG.warn("The kill switch is still on");
        }
    }

    /** A copy whose text can be queued and journaled. No text is a reason to leave the switch off, so none is refused. */
    static KillSwitch tidy(KillSwitch given) {
        String text = given.fields()
                .text(Field.TEXT)
                .chars()
                .mapToObj(c -> c > 0xFF || Character.isISOControl(c) ? "\\u%04X".formatted(c) : Character.toString(c))
                .collect(Collectors.joining());
        return new KillSwitch()
                .resume(given.resume())
                .text(text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...");
    }

    /** Pulling it again starts the work anew, but for a first pass, which repeated pulls would keep from ever ending. */
    void apply(KillSwitch request, long now) {
        String text = request.fields().text(Field.TEXT).toString();
        LOG.warn("The kill switch is {}{}", request.resume() ? "off" : "on", text.isEmpty() ? "" : ": " + text);
        record(request.resume() ? State.RESUMED : State.ENGAGED, text);
        for (int i = 0; i < sweeps.length; i++) {
            Sweep sweep = sweeps[i];
            sweeps[i] = sweep != null && sweep.isInFirstPass() && !request.resume() ? sweep : null;
        }
        reportedOrders = -1;
        restarted = false;
        waitingSince = now;
    }

    int poll(long now) {
        return ledger.isKilled() ? sweep(now) + report(now) : 0;
    }

    /** The last chance before the sessions log out. */
    void hurry(long now) {
        sweep(now);
        for (Sweep sweep : sweeps) {
            if (sweep != null) {
                sweep.hurry(now);
            }
        }
    }

    int sweep(long now) {
        int work = 0;
        for (int i = 0; i < sweeps.length && ledger.isKilled(); i++) {
            Session session = sessions.get(i);
            Sweep sweep = sweeps[i];
            if (!session.isUp() || session.state().isCopy()) {
                sweep = null;
            } else if (sweep == null || !sweep.isCurrent()) {
                sweep = new Sweep(session, desk);
                cameUp = true;
            }
            sweeps[i] = sweep;
            work += sweep == null ? 0 : sweep.poll(now);
        }
        return work;
    }

    private int report(long now) {
        long orders = ledger.totals().openOrders();
        long quotes = ledger.totals().openQuotes();
        boolean cancelling = !isSettled();
        if (orders == reportedOrders && quotes == reportedQuotes && !cameUp && (cancelling || !reportedCancelling)) {
            waitingSince = now;
            return 0;
        } else if (cancelling && now - waitingSince < REPORT_AFTER) {
            return 0;
        }
        reportedCancelling = cancelling && orders + quotes > 0;
        record(orders + quotes == 0 ? State.COMPLETE : reportedCancelling ? State.CANCELLING : State.STILL_OPEN, "");
        reportedOrders = orders;
        reportedQuotes = quotes;
        cameUp = false;
        restarted = false;
        waitingSince = now;
        return 1;
    }

    /** A session's own numbers may be out of date until it has had all that the venue has sent. */
    private boolean isSettled() {
        for (int i = 0; i < sweeps.length; i++) {
            Sweep sweep = sweeps[i];
            SessionState state = sessions.get(i).state();
            boolean clear =
                    state.book().exposure().openOrders() + state.quotes().openSides() == 0;
            if (restarted && sessions.get(i).meter().getStatus() == SessionStatus.CONNECTING) {
                return false;
            } else if (sweep != null
                    && !(sessions.get(i).isInSync() && sweep.hasSentBulk() && (clear || sweep.isExhausted()))) {
                return false;
            }
        }
        return true;
    }

    private void record(State state, String text) {
        List<String> ids = new ArrayList<>();
        for (SessionState session :
                state == State.STILL_OPEN || state == State.CANCELLING ? ledger.sessions() : List.<SessionState>of()) {
            Book book = session.book();
            for (long order = book.nextOpenOrder(0);
                    order != 0 && ids.size() < MOST_IDS && !session.isCopy();
                    order = book.nextOpenOrder(order)) {
                ids.add(Printable.of(book.requests().id(book.firstRequest(order), new Text())));
            }
        }
        List<String> down = sessions.stream()
                .filter(session -> !session.isUp() && !session.state().isCopy())
                .map(session -> session.config().name())
                .toList();
        recorder.killSwitch(state, text, ids, down);
    }
}
