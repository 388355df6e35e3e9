package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Field;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Text;
import java.util.function.BooleanSupplier;

/** Takes requests from the {@link Inbox}, and settles their order with inline requests and with the kill switch. */
final class Intake {
    private final Inbox inbox;
    private final Desk desk;
    private final Killer killer;
    private final Ledger ledger;
    private final Clock clock;
    private final Runnable flush;
    private final Text cancelled = new Text();
    private final Inbox.Taker taker = this::take;
    private final BooleanSupplier always = this::always;
    private final BooleanSupplier cancelledIsUnknown = this::cancelledIsUnknown;

    Intake(Inbox inbox, Desk desk, Killer killer, Services services, Runnable flush) {
        this.inbox = inbox;
        this.desk = desk;
        this.killer = killer;
        this.ledger = services.ledger();
        this.clock = services.clock();
        this.flush = flush;
    }

    int poll() {
        return inbox.poll(taker);
    }

    /** Closes the inbox, and sends all that was told QUEUED. */
    void sendRest() {
        inbox.closeAndAwaitSenders();
        inbox.drainWhile(always, taker);
        takeKills();
    }

    /** Likewise where nothing can be sent any more. A kill switch is still journaled, for the next start. */
    void refuseRest() {
        inbox.closeAndAwaitSenders();
        inbox.drainWhile(always, (request, queuedAt, killsBefore) -> {
            if (request instanceof KillSwitch) {
                take(request, queuedAt, killsBefore);
            } else {
                desk.refuse(request, SendResult.CLOSED, SendResult.CLOSED.reason());
            }
        });
        takeKills();
    }

    /** An inline request must not overtake a queued one that it may be about. A cancel waits only for its own order. */
    void awaitQueued(Request request) {
        if (request instanceof Cancel cancel) {
            cancelled.set(cancel.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID));
            inbox.drainWhile(cancelledIsUnknown, taker);
        } else if (!(request instanceof OrderRequest)) {
            inbox.drainWhile(always, taker);
        }
    }

    /** It is asked between the batches of a drain, which a kill switch must not wait for. */
    private boolean always() {
        takeKills();
        return true;
    }

    private boolean cancelledIsUnknown() {
        return always() && ledger.sessionOf(cancelled) == null;
    }

    /** Carries out an inline kill switch or resume. */
    SendResult pull(KillSwitch kill) {
        if (kill.resume()) {
            long killsBefore = inbox.killCount();
            // What was queued while the switch was on must meet it.
            inbox.drainWhile(always, taker);
            return desk.settled(resume(kill, killsBefore) ? SendResult.SENT : SendResult.KILLED);
        }
        inbox.countKill();
        takeKills();
        killer.apply(kill, clock.monotonicNanos());
        killer.sweep(clock.monotonicNanos());
        return desk.settled(SendResult.SENT);
    }

    /** Returns false, and leaves the switch on, if it has been pulled again since the resume was asked for. */
    private boolean resume(KillSwitch resume, long killsBefore) {
        takeKills();
        if (inbox.killCount() != killsBefore) {
            return false;
        }
        killer.apply(resume, clock.monotonicNanos());
        return true;
    }

    private void take(Request request, long queuedAt, long killsBefore) {
        if (desk.refuseIfStale(request, queuedAt)) {
            return;
        }
        if (!(request instanceof KillSwitch resume)) {
            desk.sendQueued(request);
        } else if (!resume(resume, killsBefore)) {
            desk.refuse(resume, SendResult.KILLED, "the kill switch was pulled again after this resume");
        }
    }

    /** Carries out the kill switches that other threads have pulled, and writes the first cancels at once. */
    int takeKills() {
        int count = 0;
        for (KillSwitch kill; count < Inbox.MOST_KILLS && (kill = inbox.nextKill()) != null; count++) {
            killer.apply(kill, clock.monotonicNanos());
        }
        if (count > 0) {
            killer.sweep(clock.monotonicNanos());
            flush.run();
        }
        return count;
    }
}
