package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.ledger.Book;
import io.buttonwood.session.internal.ledger.CarryWriter;
import io.buttonwood.session.internal.ledger.SessionDay;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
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
final class DayKeeper {
    private static final Logger LOG = LoggerFactory.getLogger(DayKeeper.class);

    /** A day that the venue took a logon on is more likely right than the clock, unless it is further ahead than this. */
    private static final int PLAUSIBLE_DAYS = 7;

    private static final String UNCLEAN = "the trading day ended without a whole logout";

    private final SessionState state;

    private final Recorder recorder;
    private final Recovery recovery;
    private final TradingCalendar calendar;
    private final @Nullable SessionConfig config;
    /** What is left to do of a turn, each a poll's share at a time until it says that it is done. */
    private final Queue<BooleanSupplier> turning = new ArrayDeque<>();

    private @Nullable CarryWriter carrying;
    private int turningOn;
    private int seenOn;
    private int yesterday;
    private int tomorrow;
    private int lastPlausible;
    private boolean warned;

    /** Without a configuration, it is for a session that has been removed, whose day must turn or no file could be archived. */
    DayKeeper(
            SessionState state,
            Recorder recorder,
            Recovery recovery,
            TradingCalendar calendar,
            @Nullable SessionConfig config) {
        this.state = state;
        this.recorder = recorder;
        this.recovery = recovery;
        this.calendar = calendar;
        this.config = config;
    }

    /** Journals a new {@code dayStart} or time zone. The day that is under way goes on until the next turn by the new one. */
    void adoptCalendar(long time) {
        String last = state.calendar();
        if (last.equals(calendar.toString())) {
            return;
        }
        SessionDay day = state.day();
        boolean underWay = !last.isEmpty() && TradingCalendar.parse(last).dateAt(time) <= day.date();
        int date = Math.max(day.openedAs(), calendar.dateAt(Math.min(time, day.activeAt())));
        recorder.calendar(state, calendar, underWay ? date : day.date());
    }

    int today(long time) {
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
    static boolean isSuspect(SessionState state) {
        SessionDay previous = state.previousDay();
        return previous != null
                && previous.date() != 0
                && !state.day().isConfirmed()
                && state.tradingDate() > TradingCalendar.plusDays(previous.date(), PLAUSIBLE_DAYS);
    }

    /** Whether the session must be down for {@link #poll} to work. */
    boolean isDue(long time) {
        int today = today(time);
        return dateToOpen(today) > state.tradingDate()
                || canCorrect(today)
                || state.day().nextDoubtToTakeBack() != 0;
    }

    /** Does a bounded part of what is due, and returns whether there was any. */
    boolean poll(long time) {
        int today = today(time);
        if (today != turningOn || !isDue(time)) {
            turning.clear();
        }
        if (recovery.isDoubting()) {
            return recovery.continueDoubting() > 0;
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

    /** Forgets all walks that are under way, as their day may be replaced. */
    void restart() {
        turning.clear();
        recovery.restartDoubting();
    }

    /** Why the day does not turn and what to do about it, or empty if it is not ahead of the clock. */
    String explainAhead(long time) {
        int today = today(time);
        return state.tradingDate() <= today || canCorrect(today)
                ? ""
                : "the session's trading day is " + TradingCalendar.day(state.tradingDate()) + ", but the clock says "
                        + TradingCalendar.day(today)
                        + ". If the clock and dayStart are right now, put back any files that were archived meanwhile and restart, or else call operations().setTradingDay";
    }

    void warnIfAhead(long time) {
        boolean ahead = state.tradingDate() > today(time);
        if (ahead && !warned && !canCorrect(today(time))) {
            LOG.error("Session {} cannot turn its day: {}", state.name(), explainAhead(time));
            warned = true;
        }
        warned &= ahead;
    }

    /** A removed session's own day may turn earlier or later than this calendar's, so it gets a day's grace either way. */
    private int dateToOpen(int today) {
        return config == null ? yesterday : today;
    }

    private boolean hasRoom() {
        return config == null ? recorder.space() == JournalSpace.ENOUGH : recorder.space() != JournalSpace.EXHAUSTED;
    }

    /** A clock that is before the last day in use is itself what is wrong. */
    private boolean canCorrect(int today) {
        SessionDay day = state.day();
        return day.date() > (config == null ? tomorrow : today)
                && !day.hasTraded()
                && (!day.isConfirmed() || day.date() > lastPlausible)
                && (canGoBack(today) || day.lastUsedDate() < today);
    }

    /** The numbers of a logon on the wrong day are the venue's latest, unless it was still on the day before. */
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
        for (int i = 0; i < OpenOrderWalk.ORDERS_PER_POLL && state.day().nextDoubtToTakeBack() != 0; i++) {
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
            carrying = null;
            planDoubts(today, time);
            turning.add(() -> carry(today));
        }
        while (!turning.isEmpty() && turning.element().getAsBoolean()) {
            turning.remove();
        }
    }

    /** Journals a piece of the checkpoint, and turns the day after the last. */
    private boolean carry(int today) {
        if (recorder.space() != JournalSpace.ENOUGH) {
            // A checkpoint may be large, and without one the day before only stays longer.
            recorder.day(state, dateToOpen(today));
            return true;
        }
        if (carrying == null || !state.isTurning()) {
            recorder.turnBegun(state);
            carrying = new CarryWriter(state);
        }
        if (!carrying.isDone()) {
            recorder.carried(state, carrying);
        }
        if (!carrying.isDone()) {
            return false;
        }
        carrying = null;
        recorder.turnEnded(state, dateToOpen(today), today);
        return true;
    }

    /** Whatever was left unanswered, or should have ended, is in doubt. */
    private void planDoubts(int today, long time) {
        Book book = state.book();
        // With a schedule, a day with no logon is taken for one with no market.
        if (config != null && !state.isHeardOut() && (state.day().hadLogon() || config.schedule() == null)) {
            recovery.reportLoss(UNCLEAN);
            if (!state.isCopy()) {
                turning.add(recovery.doubts(UNCLEAN + ", so reports on the order may be lost")::step);
            }
        }
        LongConsumer unanswered = request -> recorder.verdict(
                state, request, Verdict.REQUEST_IN_DOUBT, "the trading day ended with no answer to it");
        turning.add(() -> {
            book.forEachPending(0, unanswered);
            return true;
        });
        if (!state.isCopy()) {
            turning.add(new OpenOrderWalk(book, order -> {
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
