package io.buttonwood.cli.send;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Order;
import io.buttonwood.api.Printable;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.Quoting;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of {@code send}: log on, send each row in order, wait for the answers, log out. It owns the engine. */
final class Sender {
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    /** How long the venue must be quiet before its answers for an underlying's groups count as all there. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /** Long enough for a venue to ask for what it missed. It may never answer what it has, so this is not the timeout. */
    private static final Duration INHERITED_WAIT = Duration.ofSeconds(2);

    private final Router router;
    private final List<SessionConfig> sessions;
    private final Progress progress;
    private final Terminal terminal;
    private final Duration timeout;
    private final Set<String> stalled = new HashSet<>();

    /** The ids of the orders that an earlier run left waiting for an answer. */
    private final List<String> inherited;

    Sender(Router router, List<SessionConfig> sessions, Progress progress, Terminal terminal, Duration timeout) {
        this.router = router;
        this.sessions = sessions;
        this.progress = progress;
        this.terminal = terminal;
        this.timeout = timeout;
        this.inherited = router.openOrders().stream()
                .filter(Sender::isPending)
                .map(order -> order.clientOrderId().toString())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Logs on, and waits for the series that these rows name. Returns whether any does. */
    boolean connect(List<Row> rows) {
        pollWhile(() -> progress.awaitsFirstLogon(router));
        List<String> quoting = rows.stream()
                .flatMap(row -> row instanceof Row.Good good ? Stream.of(good.request()) : Stream.empty())
                .filter(request -> request instanceof BulkQuote
                        || (request instanceof QuoteTakedown && request.has(Field.INSTRUMENT))
                        || request instanceof SeriesRequest)
                .flatMap(this::sessionsFor)
                .distinct()
                .toList();
        quoting.forEach(this::awaitDirectory);
        return !quoting.isEmpty();
    }

    /** Returns the exit code. */
    int run(Feed feed) {
        while (mayGoOn() && !feed.isFinished()) {
            int work = router.poll();
            Row row = feed.peek();
            if (row != null && mayGoOn() && handle(row)) {
                feed.remove();
            } else if (work == 0) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
        pollWhile(() -> progress.awaitsAnswer(router));
        awaitKill();
        hearOut();
        pollWhile(() -> !recovering().isEmpty());
        pollWhile(this::awaitsInherited, Collections.min(List.of(timeout, INHERITED_WAIT)));
        List<String> recovering = recovering();
        router.close();
        List<String> looseEnds = looseEnds(feed);
        recovering.forEach(session -> looseEnds.add("session " + Printable.quote(session)
                + " has not had all that the venue sent, and fills may be missing. The next send asks again"));
        looseEnds.forEach(terminal::complain);
        inherited.stream()
                .filter(this::isStillPending)
                .forEach(id -> terminal.complain(Printable.quote(id)
                        + " from an earlier run still has no answer, and may be live at the venue"));
        return looseEnds.isEmpty() && !progress.sawTrouble() && !router.isPaused() ? Exit.OK : Exit.TROUBLE;
    }

    /** False if the row must be tried again. */
    private boolean handle(Row row) {
        if (row instanceof Row.Bad bad) {
            progress.refused(bad.line(), SendResult.INVALID, bad.reason(), bad.names());
            return true;
        }
        Request request = ((Row.Good) row).request();
        if (request instanceof CancelReplace replace && replace.fast()) {
            // It needs the id that the venue gives in its answer to the order.
            pollWhile(() -> router.awaitsAnswer(replace.originalClientOrderId()));
        } else if (request instanceof Allocation || request instanceof FlexPrice) {
            // It needs its trade's fill, and perhaps the answer to a FLEX price.
            pollWhile(() -> progress.awaitsAnswer(router));
        }
        if (request instanceof KillSwitch kill && kill.resume()) {
            // What it has not cancelled by the resume stays open.
            awaitKill();
        }
        try {
            SendResult result = router.send(request);
            if (result == SendResult.DIRECTORY_INCOMPLETE && awaitDirectory(router.lastSession())) {
                return false;
            }
            if (result == SendResult.NOT_APPROVED) {
                awaitApproval(request);
                result = router.send(request);
            }
            switch (result) {
                case SENT ->
                    progress.sent(
                            router.lastSession(), request, router.lastSentId().toString(), row.line());
                // Delivery that is only catching up with the journal also shows as PAUSED.
                case THROTTLED, BACK_PRESSURE, PAUSED -> {
                    return false;
                }
                default -> {
                    Map<Field, String> names = names(request);
                    if (!router.lastSession().isEmpty()) {
                        names.put(Field.SESSION, router.lastSession());
                    }
                    String why = result == SendResult.NOT_CONNECTED ? progress.whyDown(router.lastSession()) : "";
                    progress.refused(row.line(), result, router.lastReason() + why, names);
                }
            }
        } catch (InvalidRequestException e) {
            progress.refused(row.line(), SendResult.INVALID, String.valueOf(e.getMessage()), names(request));
        }
        return true;
    }

    /** Waits for as long as series keep coming. Once it has waited in vain, it does not wait for that session again. */
    private boolean awaitDirectory(String session) {
        Quoting quoting = router.quoting(session);
        BooleanSupplier waiting = () -> router.isLoggedOn(session) && !quoting.isDirectoryComplete();
        long count = -1;
        while (!stalled.contains(session) && waiting.getAsBoolean() && quoting.seriesCount() != count) {
            count = quoting.seriesCount();
            pollWhile(waiting);
        }
        if (waiting.getAsBoolean()) {
            stalled.add(session);
        }
        return quoting.isDirectoryComplete();
    }

    /** Waits for as long as orders keep ending, as under a rate limit they may for minutes. */
    private void awaitKill() {
        for (int open = Integer.MAX_VALUE;
                progress.awaitsKill(router) && router.openOrders().size() < open; ) {
            open = router.openOrders().size();
            pollWhile(() -> progress.awaitsKill(router));
        }
    }

    private List<String> recovering() {
        return progress.sessions().stream()
                .filter(session ->
                        router.isLoggedOn(session) && !router.metrics(session).isCaughtUp())
                .toList();
    }

    private boolean awaitsInherited() {
        inherited.removeIf(id -> !isStillPending(id));
        return inherited.stream()
                .flatMap(id -> router.order(id).stream())
                .anyMatch(order -> progress.sessions().contains(order.session()) && router.isLoggedOn(order.session()));
    }

    private boolean isStillPending(String id) {
        return router.order(id).filter(Sender::isPending).isPresent();
    }

    private static boolean isPending(Order order) {
        return switch (order.status()) {
            case PENDING_NEW, PENDING_REPLACE, PENDING_CANCEL -> true;
            default -> false;
        };
    }

    private void awaitApproval(Request request) {
        CharSequence id = request.fields()
                .text(request instanceof FloorTrade ? Field.ORIGINAL_CLIENT_ORDER_ID : Field.FLOOR_ORDER_ID);
        pollWhile(() -> router.order(id)
                .filter(order -> order.status().isOpen() && !order.floorStatus().isApproval())
                .isPresent());
    }

    private void hearOut() {
        long start = System.nanoTime();
        long lastWork = start;
        while (mayGoOn()
                && progress.quoting().mayHearMore()
                && System.nanoTime() - lastWork < QUIET_NANOS
                && System.nanoTime() - start < timeout.toNanos()) {
            if (router.poll() == 0) {
                LockSupport.parkNanos(IDLE_NANOS);
            } else {
                lastWork = System.nanoTime();
            }
        }
    }

    /** Where a request that names no order may go. */
    private Stream<String> sessionsFor(Request request) {
        return request.has(Field.SESSION)
                ? Stream.of(request.session().toString())
                : sessions.stream()
                        .filter(session -> session.dialect().offers(request))
                        .map(SessionConfig::name);
    }

    private Map<Field, String> names(Request request) {
        Map<Field, String> names = new EnumMap<>(Field.class);
        if (progress.sessions().size() == 1) {
            names.put(Field.SESSION, progress.sessions().get(0));
        } else if (request.has(Field.ORIGINAL_CLIENT_ORDER_ID)) {
            router.order(request.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID))
                    .ifPresent(order -> names.put(Field.SESSION, order.session()));
        }
        RequestParser.NAMES.stream()
                .filter(request::has)
                .forEach(field -> names.put(field, request.fields().format(field)));
        return names;
    }

    private List<String> looseEnds(Feed feed) {
        List<String> ends = new ArrayList<>();
        for (String session : progress.neverLoggedOn()) {
            ends.add("session " + Printable.quote(session) + " did not log on" + progress.whyDown(session));
        }
        if (progress.fatal() != null) {
            ends.add(progress.fatal());
        } else {
            progress.unanswered(router)
                    .forEach((id, line) -> ends.add("line " + line + ": " + Printable.quote(id)
                            + " has no answer, and may be live at the venue"));
            progress.quoting()
                    .unanswered()
                    .forEach((line, type) -> ends.add("line " + line + ": the " + type + " has no answer"));
        }
        if (progress.killLeftOpen()) {
            ends.add("the kill switch has not cancelled everything: see its last KillSwitchUpdated");
        }
        Row next = feed.peek();
        if (next != null) {
            ends.add("line " + next.line() + " and those after it were not sent");
        }
        if (feed.fault() != null) {
            ends.add("standard input cannot be read to its end: " + feed.fault());
        }
        return ends;
    }

    private void pollWhile(BooleanSupplier waiting) {
        pollWhile(waiting, timeout);
    }

    private void pollWhile(BooleanSupplier waiting, Duration longest) {
        long start = System.nanoTime();
        while (mayGoOn() && waiting.getAsBoolean() && System.nanoTime() - start < longest.toNanos()) {
            if (router.poll() == 0) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }

    private boolean mayGoOn() {
        return progress.fatal() == null
                && !router.isPaused()
                && !terminal.stop().isRequested();
    }
}
