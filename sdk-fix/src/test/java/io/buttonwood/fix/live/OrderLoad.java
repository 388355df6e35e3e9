package io.buttonwood.fix.live;

import static io.buttonwood.support.Requests.IBM;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import java.util.concurrent.locks.LockSupport;

/** Keeps orders in flight until the router closes. It allocates nothing itself. */
final class OrderLoad implements Listener {
    /** Who owns the engine, and who sends. */
    enum Style {
        FROM_CALLBACKS,
        FROM_ANOTHER_THREAD,
        POLLED,
        /** Each order is replaced, partly filled and cancelled. */
        AMENDED,
        /** As {@link #AMENDED}, but by routes, under every risk limit, with a new reference price each time. */
        GUARDED,
        /** The listener makes one small object for every hundred fills. */
        WASTEFUL
    }

    static final int IN_FLIGHT = 128;

    /** Written so that the compiler can drop neither the reads nor the waste. */
    volatile long digest;

    volatile Object waste;

    private final Style style;
    private final boolean amends;
    private final Router router;
    private final NewOrder order = new NewOrder();
    private final CancelReplace replace = new CancelReplace();
    private final Cancel cancel = new Cancel();
    private long sent;
    private volatile long completed;
    private volatile String fault;

    OrderLoad(Style style, Router router) {
        this.style = style;
        this.amends = style == Style.AMENDED || style == Style.GUARDED;
        this.router = router;
    }

    /** Runs until the router is closed. */
    void run() {
        if (style != Style.POLLED) {
            router.start();
        }
        Await.logon(router);
        while (!router.isClosed()) {
            if (style == Style.POLLED) {
                router.poll();
                topUp();
            } else {
                if (style == Style.FROM_ANOTHER_THREAD) {
                    topUp();
                }
                LockSupport.parkNanos(style == Style.FROM_ANOTHER_THREAD ? 20_000 : 10_000_000);
            }
        }
    }

    /** How many orders have ended. */
    long completed() {
        if (fault != null) {
            throw new AssertionError(fault);
        }
        return completed;
    }

    /** Returns {@link #completed} without throwing on a fault, for use by a clock. */
    long ticks() {
        return completed;
    }

    @Override
    public void onLoggedOn(LoggedOn event) {
        if (style != Style.FROM_ANOTHER_THREAD) {
            topUp();
        }
    }

    @Override
    public void onAccepted(Accepted event) {
        read(event);
        if (amends) {
            send(replace.clear()
                    .originalClientOrderId(event.requestId())
                    .quantity(200)
                    .price(26 * Price.ONE));
        }
    }

    @Override
    public void onReplaced(Replaced event) {
        read(event);
    }

    @Override
    public void onFill(Fill fill) {
        read(fill);
        digest = fill.lastPrice()
                + fill.lastQuantity()
                + sum(fill.execId())
                + fill.liquidity().ordinal();
        if (amends) {
            send(cancel.clear().originalClientOrderId(fill.order().clientOrderId()));
        } else {
            ended();
        }
    }

    @Override
    public void onCancelled(Cancelled event) {
        read(event);
        ended();
    }

    @Override
    public void onEvent(Event unexpected) {
        fault = unexpected.toString();
    }

    @Override
    public void onHalt(Throwable cause) {
        fault = cause.toString();
    }

    private void ended() {
        long count = completed + 1;
        completed = count;
        if (style == Style.WASTEFUL && count % 100 == 0) {
            waste = new Object();
        }
        // A polling caller also sends between its polls, which takes another path to the socket.
        if (style != Style.FROM_ANOTHER_THREAD && !(style == Style.POLLED && count % 2 == 0)) {
            topUp();
        }
    }

    private void topUp() {
        for (; sent - completed < IN_FLIGHT; sent++) {
            if (style == Style.GUARDED) {
                router.risk().referencePrice(StubVenue.RESTING, 25 * Price.ONE + sent % 100);
            }
            send(order.clear()
                    .instrument(amends ? StubVenue.RESTING : IBM)
                    .buy(100)
                    .limit(25 * Price.ONE + sent % 100 * Price.ONE / 100)
                    .account("ACCOUNT")
                    .userRef(sent));
        }
    }

    private void send(Request request) {
        SendResult result = router.send(request);
        if (!result.isTaken()) {
            fault = result.reason();
        }
    }

    private void read(OrderEvent event) {
        Order view = event.order();
        digest = event.position()
                + event.transactTime()
                + sum(event.session())
                + sum(event.requestId())
                + sum(view.clientOrderId())
                + sum(view.venueOrderId())
                + sum(view.account())
                + view.instrument().hashCode()
                + view.side().ordinal()
                + view.status().ordinal()
                + view.price()
                + view.quantity()
                + view.cumQuantity()
                + view.leavesQuantity()
                + view.averagePrice()
                + view.userRef();
    }

    private static long sum(CharSequence text) {
        long sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum += text.charAt(i);
        }
        return sum;
    }
}
