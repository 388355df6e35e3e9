package io.buttonwood.cli.demo;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.cli.terminal.EventPrinter;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.Router;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The router that the demo's scenes trade through. Each expected step is checked, and printed once it has happened. */
final class DemoClient implements Listener {
    /** Reached only if a step never happens. */
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final Terminal terminal;
    private final EventPrinter printer;
    private final List<Event> unseen = new ArrayList<>();
    private final Router router;
    private String session;

    DemoClient(Terminal terminal, Router.Builder builder, List<String> sessions) {
        this.terminal = terminal;
        this.printer = new EventPrinter(terminal, false, sessions, "A1".length());
        this.session = sessions.get(0);
        this.router = builder.listener(this).build();
    }

    @Override
    public void onEvent(Event event) {
        unseen.add(event.copy());
    }

    Router router() {
        return router;
    }

    /** Sets the session that later steps send on and listen to. */
    void use(String name) {
        session = name;
    }

    void say(String line) {
        terminal.print(line);
    }

    /** Sends an order, and expects the venue to accept it. */
    Accepted place(OrderRequest<?> order) {
        send(order);
        return expect(Accepted.class, OrderStatus.NEW, 0, order.quantity());
    }

    /** Sends a request on the session in use, unless it names an order and follows that. */
    void send(Request request) {
        if (!request.has(Field.ORIGINAL_CLIENT_ORDER_ID)) {
            request.fields().setText(Field.SESSION, session);
        }
        SendResult result = router.send(request);
        check(result == SendResult.SENT, request + " to be sent, but " + result.reason());
    }

    /** Prints the session's events up to the next of this type, and returns that one. */
    <E extends Event> E expect(Class<E> type) {
        long start = System.nanoTime();
        while (true) {
            for (Iterator<Event> events = unseen.iterator(); events.hasNext(); ) {
                Event event = events.next();
                if (event.session().equals(session)) {
                    events.remove();
                    printer.printIndented(event);
                    if (type.isInstance(event)) {
                        return type.cast(event);
                    }
                    check(!(event instanceof OrderEvent), type.getSimpleName() + ", not " + event.name());
                }
            }
            if (terminal.stop().isRequested()) {
                throw new Failure(Exit.TROUBLE, "the demo was interrupted");
            }
            check(System.nanoTime() - start < TIMEOUT.toNanos(), type.getSimpleName() + " on " + session);
            if (router.poll() == 0) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            }
        }
    }

    /** Expects an order event of this type, and checks the order's status and quantities after it. */
    <E extends OrderEvent> E expect(Class<E> type, OrderStatus status, long filled, long open) {
        E event = expect(type);
        Order order = event.order();
        check(
                order.status() == status && order.cumQuantity() == filled && order.leavesQuantity() == open,
                status + " with " + filled + " filled and " + open + " open, not " + order);
        return event;
    }

    /** Expects the execution with this id to fill the whole order. */
    void expectFullFill(String execId, long quantity) {
        Fill fill = expect(Fill.class, OrderStatus.FILLED, quantity, 0);
        check(execId.contentEquals(fill.execId()), "the execution " + execId + ", not " + fill);
    }

    /** Logs out. */
    void close() {
        router.close();
    }

    /** Checks that no order event, such as a second copy of a fill, came unexpected. */
    void expectNoMore() {
        unseen.forEach(event -> check(!(event instanceof OrderEvent), "no further event, not " + event));
    }

    static void check(boolean holds, String expected) {
        if (!holds) {
            throw new Failure(Exit.TROUBLE, "the demo has failed: it expected " + expected);
        }
    }
}
