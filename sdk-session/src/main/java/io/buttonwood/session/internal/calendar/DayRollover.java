package io.buttonwood.session.internal.calendar;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.ledger.SessionDay;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.checkpoint.CheckpointWriter;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.internal.recovery.LostReports;
import io.buttonwood.session.internal.recovery.OpenOrderCursor;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a session's trading day in step with the calendar. It turns the day, and takes back one that a wrong clock or
 * setting began, if nothing has traded on it. The session must be down for either.
 */
public final class DayRollover {
    private static final Logger LOG = LoggerFactory.getLogger(DayRollover.class);

    /** If the venue took a logon on a day, that day is trusted over the clock, up to this many days ahead. */
    private static final int PLAUSIBLE_DAYS = 7;

    private static final String UNCLEAN = "the trading day ended without a whole logout";

    private final SessionState state;

    private final Recorder recorder;
    private final LostReports lostReports;
    private final TradingCalendar calendar;
    private final @Nullable SessionConfig config;
    /** The remaining steps of a turn. Each does a poll's share of work, and returns whether it has finished. */
    private final Queue<BooleanSupplier> turning = new ArrayDeque<>();

    private @Nullable CheckpointWriter checkpoint;
    private int turningOn;
    private int seenOn;
    private int yesterday;
    private int tomorrow;
    private int lastPlausible;
    private boolean warned;

    /**
     * The configuration is null for a session that has been removed. Its day must still turn, or no file could be
     * archived.
     */
    public DayRollover(
            SessionState state,
            Recorder recorder,
            LostReports lostReports,
            TradingCalendar calendar,
            @Nullable SessionConfig config) {
        this.state = state;
        this.recorder = recorder;
        this.lostReports = lostReports;
        this.calendar = calendar;
        this.config = config;
    }

    /** Journals a new {@code dayStart} or time zone. The day that is under way goes on until the next turn by the new one. */
    public void adoptCalendar(long time) {
        String last = state.calendar();
        if (last.equals(calendar.toString())) {
            return;
        }
        SessionDay day = state.day();
        boolean underWay = !last.isEmpty() && TradingCalendar.parse(last).dateAt(time) <= day.date();
        int date = Math.max(day.openedAs(), calendar.dateAt(Math.min(time, day.activeAt())));
        recorder.calendar(state, calendar.toString(), underWay ? date : day.date());
    }

    public int today(long time) {
        int today = calendar.dateAt(time);
        if (today != seenOn) {
            seenOn = today;
            yesterday = TradingCalendar.plusDays(today, -1);
            tomorrow = TradingCalendar.plusDays(today, 1);
            lastPlausible = TradingCalendar.plusDays(today, PLAUSIBLE_DAYS);
        }
        return today;
    }

    /** Whether the session's day came after a long jump, and neither a trade nor the venue has borne it out. */
    public static boolean isUnconfirmedJump(SessionState state) {
        SessionDay previous = state.previousDay();
        return previous != null
                && previous.date() != 0
                && !state.day().isConfirmed()
                && state.tradingDate() > TradingCalendar.plusDays(previous.date(), PLAUSIBLE_DAYS);
    }

    /** Returns whether there is work for {@link #poll}, for which the session must be down. */
    public boolean isDue(long time) {
        int today = today(time);
        return dateToOpen(today) > state.tradingDate()
                || canCorrect(today)
                || state.day().nextDoubtToTakeBack() != 0;
    }

    /** Does a bounded part of what is due, and returns whether there was any. */
    public boolean poll(long time) {
        int today = today(time);
        if (today != turningOn || !isDue(time)) {
            turning.clear();
        }
        if (lostReports.isDoubting()) {
            return lostReports.continueDoubting() > 0;
        } else if (!isDue(time) || !hasRoom()) {
            return false;
        }
        if (state.day().nextDoubtToTakeBack() != 0) {
            takeDoubtsBack();
        } else if (canCorrect(today)) {
            correct(today);
        } else {
            turn(today, time);
        }
        return true;
    }

    /** Forgets any turn or doubting that is under way, as its day may be replaced. */
    public void restart() {
        turning.clear();
        lostReports.restartDoubting();
    }

    /** Returns why the day does not turn and what to do, or empty if the day is not ahead of the clock. */
    public String explainAhead(long time) {
        int today = today(time);
        return state.tradingDate() <= today || canCorrect(today)
                ? ""
                : "the session's trading day is " + TradingCalendar.day(state.tradingDate()) + ", but the clock says "
                        + TradingCalendar.day(today)
                        + ". If the clock and dayStart are right now, put back any files that were archived meanwhile and restart, or else call operations().setTradingDay";
    }

    public void warnIfAhead(long time) {
        boolean ahead = state.tradingDate() > today(time);
        if (ahead && !warned && !canCorrect(today(time))) {
            LOG.error("Session {} cannot turn its day: {}", state.name(), explainAhead(time));
            warned = true;
        }
        warned &= ahead;
    }

    /**
     * Returns the date to turn to. A removed session's is a day behind, as its own day may turn later than this
     * calendar's.
     */
    private int dateToOpen(int today) {
        return config == null ? yesterday : today;
    }

    private boolean hasRoom() {
        return config == null ? recorder.space() == JournalSpace.ENOUGH : recorder.space() != JournalSpace.EXHAUSTED;
    }

    /** Returns whether the session's day is one that a wrong clock began, and that can still be taken back. */
    private boolean canCorrect(int today) {
        SessionDay day = state.day();
        boolean aheadOfClock = day.date() > (config == null ? tomorrow : today);
        boolean venueAgrees = day.isConfirmed() && day.date() <= lastPlausible;
        // A clock that is before the last day in use is itself what is wrong.
        return aheadOfClock && !day.hadActivity() && !venueAgrees && (canGoBack(today) || day.lastUsedDate() < today);
    }

    /**
     * Returns whether the day before can be restored. After a logon that the venue took, that is right only if the
     * venue was still on that day, as otherwise the logon's numbers are its latest.
     */
    private boolean canGoBack(int today) {
        SessionDay previous = state.previousDay();
        return previous != null
                && (state.day().isConfirmed()
                        ? previous.date() == today && previous.hadLogon()
                        : previous.date() <= today);
    }

    private void correct(int today) {
        LOG.warn(
                "Session {} takes back the trading day {}, as the clock says {} and nothing has traded",
                state.name(),
                TradingCalendar.day(state.tradingDate()),
                TradingCalendar.day(today));
        boolean back = canGoBack(today);
        recorder.dayCorrected(
                state, back, back ? requireNonNull(state.previousDay()).date() : dateToOpen(today));
    }

    private void takeDoubtsBack() {
        for (int i = 0; i < OpenOrderCursor.ORDERS_PER_POLL && state.day().nextDoubtToTakeBack() != 0; i++) {
            recorder.verdict(
                    state,
                    state.book().firstRequest(state.day().nextDoubtToTakeBack()),
                    Verdict.DOUBT_TAKEN_BACK,
                    "the trading day had not ended after all");
        }
    }

    private void turn(int today, long time) {
        if (turning.isEmpty()) {
            turningOn = today;
            checkpoint = null;
            planDoubts(today, time);
            turning.add(() -> writeCheckpoint(today));
        }
        while (!turning.isEmpty() && turning.element().getAsBoolean()) {
            turning.remove();
        }
    }

    /** Journals a piece of the checkpoint, and turns the day after the last. */
    private boolean writeCheckpoint(int today) {
        if (recorder.space() != JournalSpace.ENOUGH) {
            // A checkpoint may be large, so it is left out. The only cost is that older files cannot yet be archived.
            recorder.day(state, dateToOpen(today));
            return true;
        }
        if (checkpoint == null || !state.isTurning()) {
            recorder.turnBegun(state);
            checkpoint = new CheckpointWriter(state.book(), state.isDropCopy());
        }
        if (!checkpoint.isDone()) {
            recorder.carried(state, checkpoint);
        }
        if (!checkpoint.isDone()) {
            return false;
        }
        checkpoint = null;
        recorder.turnEnded(state, dateToOpen(today), today);
        return true;
    }

    /** Plans to put in doubt each request left unanswered, and each order that should have ended. */
    private void planDoubts(int today, long time) {
        OrderBook book = state.book();
        // With a schedule, a day with no logon is taken for one with no market.
        if (config != null && !state.loggedOutCleanly() && (state.day().hadLogon() || config.schedule() == null)) {
            lostReports.reportLoss(UNCLEAN);
            if (!state.isDropCopy()) {
                turning.add(lostReports.doubts(UNCLEAN + ", so reports on the order may be lost")::step);
            }
        }
        LongConsumer unanswered = request -> recorder.verdict(
                state, request, Verdict.REQUEST_IN_DOUBT, "the trading day ended with no answer to it");
        turning.add(() -> {
            book.forEachPending(0, unanswered);
            return true;
        });
        if (!state.isDropCopy()) {
            turning.add(new OpenOrderCursor(book, order -> {
                book.forEachPending(order, unanswered);
                if (book.status(order) != OrderStatus.IN_DOUBT && !book.outlives(order, today, time)) {
                    recorder.verdict(
                            state,
                            book.firstRequest(order),
                            Verdict.ORDER_IN_DOUBT,
                            "the trading day ended with no word of the order's end");
                }
            })::step);
        }
    }
}
