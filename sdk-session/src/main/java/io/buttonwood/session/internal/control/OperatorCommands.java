package io.buttonwood.session.internal.control;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OperatorActed.Action;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Rows;
import io.buttonwood.session.internal.calendar.DayRollover;
import io.buttonwood.session.internal.calendar.TradingCalendar;
import io.buttonwood.session.internal.connection.Session;
import io.buttonwood.session.internal.ledger.CheckpointRecords;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionDay;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.internal.request.routing.Routes;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks an operator's command against the ledger, and journals it. {@code Operations} says what each one does. */
public final class OperatorCommands {
    private static final Logger LOG = LoggerFactory.getLogger(OperatorCommands.class);
    private static final long LARGEST_NUMBER = 999_999_999;
    private static final Set<OrderStatus> OUTCOMES = Set.of(
            OrderStatus.NEW,
            OrderStatus.CANCELLED,
            OrderStatus.EXPIRED,
            OrderStatus.REJECTED,
            OrderStatus.NOT_DELIVERED);

    private final Routes routes;
    private final Ledger ledger;
    private final Recorder recorder;
    private final Clock clock;

    public OperatorCommands(Routes routes, Ledger ledger, Recorder recorder, Clock clock) {
        this.clock = clock;
        this.routes = routes;
        this.ledger = ledger;
        this.recorder = recorder;
    }

    public void logOut(String name) {
        record(routes.require(name).session().state(), Action.LOG_OUT, "", Map.of());
    }

    public void logOn(String name) {
        Session session = routes.require(name).session();
        record(session.state(), Action.LOG_ON, "", Map.of());
        session.retry();
    }

    public void setNextOutbound(String name, long number) {
        SessionState state = requireDown(name, number).state();
        record(
                state,
                Action.SET_NEXT_OUTBOUND,
                "from " + state.nextOutbound() + " to " + number,
                Map.of("number", number));
    }

    public void setNextInbound(String name, long number) {
        Session session = requireDown(name, number);
        long before = session.state().nextInbound();
        if (number > before) {
            // First, so that no crash can leave the messages skipped and the orders trusted.
            session.lostReports()
                    .abandonOrders("an operator passed over the venue's messages " + before + " to " + (number - 1));
        }
        record(session.state(), Action.SET_NEXT_INBOUND, "from " + before + " to " + number, Map.of("number", number));
    }

    public void setTradingDay(String name, LocalDate day) {
        Session session = routes.require(name).session();
        LocalDate today = TradingCalendar.day(session.days().today(clock.epochNanos()));
        check(
                !day.isAfter(today) && day.isAfter(LocalDate.EPOCH),
                "the trading day must be after 1970, and no later than the clock's, which is " + today);
        requireDown(session);
        SessionState state = session.state();
        SessionDay previous = state.previousDay();
        int date = TradingCalendar.digits(day);
        // Go back to the day before if it was in use. But if the venue has taken a logon since, that logon's numbers
        // are
        // the venue's latest, so they stay unless the operator names the day before.
        boolean takeBack =
                previous != null && previous.hadActivity() && (!state.day().isConfirmed() || previous.date() == date);
        session.days().restart();
        record(
                state,
                Action.SET_TRADING_DAY,
                "from " + TradingCalendar.day(state.tradingDate()) + " to " + day,
                Map.of("date", (long) date, "takeBack", takeBack ? 1L : 0L));
        session.retry();
    }

    public void resolve(String id, OrderStatus status) {
        SessionState session = sessionInDoubt(id);
        long order = session.book().orderOf(new Text().set(id));
        check(
                OUTCOMES.contains(status),
                "the status must be NEW, CANCELLED, EXPIRED, REJECTED or NOT_DELIVERED; add the fills of an order that traded");
        check(
                session.book().cumQuantity(order) == 0
                        || (status != OrderStatus.REJECTED && status != OrderStatus.NOT_DELIVERED),
                "order " + Printable.quote(id) + " has fills, so it cannot be " + status);
        if (routes.named(session.name()) == null) {
            session.book()
                    .forEachPending(
                            order,
                            request -> recorder.verdict(
                                    session, request, Verdict.REQUEST_IN_DOUBT, "its session is no longer configured"));
        }
        record(
                session,
                Action.RESOLVE_ORDER,
                id + " is " + status,
                Map.of("clientOrderId", id, "status", status.name()));
    }

    public void addFill(String id, String legId, String execId, long quantity, long price) {
        SessionState session = sessionInDoubt(id);
        OrderBook book = session.book();
        long order = book.orderOf(new Text().set(id));
        Rows legs = book.terms(book.currentRequest(order), new NewOrder()).legs();
        int leg = legs.indexOf(Field.LEG_ID, legId);
        check(legs.size() == 0 ? legId.isEmpty() : leg >= 0, "legId must name one of the order's legs, if it has any");
        check(execId.matches("[ -~]{1,256}"), "execId must be 1 to 256 printable ASCII characters");
        check(
                !session.hasFill(order, leg, new Text().set(execId)),
                "the order already has the fill " + Printable.quote(execId));
        check(price > 0, "the price must be above zero");
        long ordered = book.terms(book.currentRequest(order), new NewOrder()).quantity()
                * (leg < 0 ? 1 : legs.number(leg, Field.RATIO));
        long left = ordered - session.floor().tradedOrPending(order, leg);
        check(quantity >= 1 && quantity <= left, "the quantity must be from 1 to the " + left + " that are not filled");
        record(
                session,
                Action.ADD_FILL,
                id + " traded " + quantity + " at " + Price.format(price) + " as " + execId,
                Map.of("clientOrderId", id, "legId", legId, "execId", execId, "quantity", quantity, "price", price));
    }

    /** Returns the index of the first record that must stay if the trading days before this one go. */
    public long firstNeeded(LocalDate firstKept) {
        int date = firstKept.getYear() > 9999 ? Integer.MAX_VALUE : TradingCalendar.digits(firstKept);
        long index = Long.MAX_VALUE;
        for (SessionState session : ledger.sessions()) {
            List<CheckpointRecords.Mark> marks = session.checkpoints();
            if (marks.isEmpty()) {
                return 0;
            }
            CheckpointRecords.Mark mark = marks.stream()
                    .filter(each -> each.date() >= date)
                    .findFirst()
                    .orElse(marks.get(marks.size() - 1));
            if (DayRollover.isUnconfirmedJump(session)) {
                // The date asked for may be from the same wrong clock, so the day before must stay.
                if (marks.size() < 2) {
                    return 0;
                }
                index = Math.min(index, marks.get(marks.size() - 2).journalIndex());
            }
            if (mark.position() > ledger.delivered()) {
                throw new IllegalStateException(
                        "the listener has yet to take the events up to position " + mark.position());
            }
            index = Math.min(index, mark.journalIndex());
        }
        return index;
    }

    /** Prepares for the records before this index to go. The turn of a day that loses its files cannot be taken back. */
    public void prepareToDiscard(long first) {
        // If a loss of power took the listener's position back into the days that go, no router could start.
        recorder.syncAll();
        for (SessionState session : ledger.sessions()) {
            if (session.checkpoints().stream()
                            .filter(mark -> mark.journalIndex() >= first)
                            .count()
                    < 2) {
                // A restart could no longer go back to the day before, so this process must not either.
                ledger.days().dropPrevious(session);
            }
        }
    }

    private Session requireDown(String name, long number) {
        Session session = routes.require(name).session();
        check(number >= 1 && number <= LARGEST_NUMBER, "a sequence number must be from 1 to " + LARGEST_NUMBER);
        requireDown(session);
        return session;
    }

    private static void requireDown(Session session) {
        if (session.state().isLoggedOn()) {
            throw new IllegalStateException(
                    "session " + Printable.quote(session.state().name())
                            + " is logged on: log it out, and wait for its Disconnected");
        }
        session.abandonAttempt();
    }

    /**
     * Returns the session of an order in doubt. Any open order of a removed session counts, as no report on it can
     * come.
     */
    private SessionState sessionInDoubt(String id) {
        Text key = new Text().set(id);
        SessionState session = ledger.sessionOf(key);
        long order = session == null ? 0 : session.book().orderOf(key);
        check(order != 0, "no order has the id " + Printable.quote(id));
        OrderStatus status = requireNonNull(session).book().status(order);
        if (status != OrderStatus.IN_DOUBT && !(status.isOpen() && routes.named(session.name()) == null)) {
            throw new IllegalStateException("order " + Printable.quote(id) + " is " + status + ", and not in doubt");
        }
        return session;
    }

    private void record(SessionState session, Action action, String detail, Map<String, Object> values) {
        LOG.warn("Session {}, by an operator: {} {}", session.name(), action, detail);
        recorder.operator(session, action, detail, values);
    }

    private static void check(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }
}
