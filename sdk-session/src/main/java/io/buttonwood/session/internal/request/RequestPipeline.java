package io.buttonwood.session.internal.request;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.connection.Session;
import io.buttonwood.session.internal.connection.SessionServices;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.internal.request.routing.Routes;
import io.buttonwood.session.internal.risk.RiskAssessment;
import io.buttonwood.session.internal.risk.RiskGate;
import io.buttonwood.session.internal.risk.RiskSettings;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Text;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends a request on the engine's thread. It selects a session, prepares the request, checks the router's state, the risk
 * limits and the session's room, and then journals the message and buffers it.
 */
public final class RequestPipeline {
    private final Ledger ledger;
    private final Recorder recorder;
    private final Clock clock;
    private final RiskGate risk;
    private final List<RequestPlugin> plugins;
    private final RequestPreparer preparer;
    private final SessionSelector selector;
    private final BooleanSupplier listenerIsBehind;
    private final BooleanSupplier killIsWaiting;
    private final SendOutcome outcome = new SendOutcome();

    private boolean busy;

    /** {@code killIsWaiting} says whether a kill switch is queued and not yet handled, which already stops new orders. */
    public RequestPipeline(
            Routes routes,
            SessionServices services,
            RiskSettings risk,
            List<RequestPlugin> plugins,
            BooleanSupplier listenerIsBehind,
            BooleanSupplier killIsWaiting) {
        this.ledger = services.ledger();
        this.recorder = services.recorder();
        this.clock = services.clock();
        this.risk = new RiskGate(ledger, risk, clock);
        this.plugins = plugins;
        this.preparer = new RequestPreparer(routes, ledger, plugins);
        this.selector = new SessionSelector(routes, preparer);
        this.listenerIsBehind = listenerIsBehind;
        this.killIsWaiting = killIsWaiting;
    }

    /**
     * Sends a request, or refuses it.
     *
     * @param flushNow whether its bytes go to the socket before the ledger is updated. That saves latency where no other
     *     request would share the write
     * @throws InvalidRequestException if it breaks a rule
     */
    public SendOutcome send(Request request, boolean flushNow) {
        busy = true;
        try {
            return checkAndSend(request, clock.epochNanos(), flushNow);
        } finally {
            busy = false;
        }
    }

    /** Returns the outcome of the last request. */
    public SendOutcome lastOutcome() {
        return outcome;
    }

    /** Makes this result the last outcome, for a request that goes to no session, and returns it. */
    public SendResult withoutSession(SendResult result) {
        return outcome.set(result, "", "").result();
    }

    /** Returns whether a request is on its way, as it is inside a firm's risk check or routing policy. */
    public boolean isBusy() {
        return busy;
    }

    /** Throws if it {@link #isBusy}, as a second request would overwrite the first. */
    public void requireIdle() {
        if (busy) {
            throw new IllegalStateException("a risk check or routing policy cannot send, check or operate");
        }
    }

    /** Returns whether a journal with this much room may take the request. Its reserve is for what takes risk away. */
    public static boolean fits(Request request, JournalSpace space) {
        return space == JournalSpace.ENOUGH || (space == JournalSpace.RESERVE && RequestType.isUrgent(request));
    }

    /** Checks a request as if the earlier ones of its basket had been sent, and adds what it would do to the basket. */
    void check(Request request, Basket basket) {
        if (!(request instanceof KillSwitch)) {
            OutboundRequest prepared =
                    selector.select(request, clock.epochNanos(), basket, false).request();
            if (plugins.stream().noneMatch(plugin -> plugin.plan(prepared, basket))) {
                basket.add(prepared);
            }
        }
    }

    private SendOutcome checkAndSend(Request request, long time, boolean flushNow) {
        SessionSelector.Selection selection = selector.select(request, time, Basket.NONE, true);
        OutboundRequest outbound = selection.request();
        Session session = outbound.session();
        Obstacle obstacle = outbound.obstacle();
        boolean addsRisk = RiskGate.addsRisk(request);

        SendResult refusal = routerRefusal(request, outbound, addsRisk);
        if (refusal != null) {
            return refuse(session, refusal, "");
        } else if (selection.declined() != null) {
            return refuse(session, SendResult.NO_ROUTE, selection.declined());
        }
        RiskAssessment assessment = addsRisk && (obstacle == null || obstacle.canValue())
                ? risk.assess(request, outbound, session.state(), outbound.namedOrder())
                : RiskAssessment.NONE;
        if (assessment.refusal() != null) {
            return refuse(session, SendResult.RISK_REFUSED, assessment.refusal());
        }
        refusal = selection.refusal() != null
                ? selection.refusal()
                : session.refusal(RequestType.isUrgent(request), outbound.isPair() ? 2 : 1, time);
        if (refusal != null) {
            return refuse(session, refusal, "");
        } else if (obstacle != null) {
            return refuse(session, obstacle.result(), "");
        }

        write(outbound, assessment.unitValue(), flushNow);
        selector.sent(selection);
        risk.sent(assessment);
        session.meter().requestSent(clock.epochNanos() - time);
        return outcome;
    }

    /** Returns why the request could not go on any session, or null. */
    private @Nullable SendResult routerRefusal(Request request, OutboundRequest outbound, boolean addsRisk) {
        if (outbound.isOrderClosed()) {
            return SendResult.ORDER_CLOSED;
        } else if ((addsRisk || outbound.record.type.tradesOrder())
                && (ledger.isKilled() || killIsWaiting.getAsBoolean())) {
            return SendResult.KILLED;
        } else if (!fits(request, recorder.space())) {
            return SendResult.JOURNAL_FULL;
        }
        return !RequestType.isUrgent(request) && listenerIsBehind.getAsBoolean() ? SendResult.PAUSED : null;
    }

    private SendOutcome refuse(Session session, SendResult result, String detail) {
        session.meter().requestRefused(result);
        return outcome.set(result, session.config().name(), detail);
    }

    private void write(OutboundRequest outbound, long unitValue, boolean flushNow) {
        Session session = outbound.session();
        outbound.record.unitValue = unitValue;
        // Neither half of a pair is flushed before both are journaled, and the first is never resent alone.
        journalAndWrite(outbound, outbound.journaledFields(), flushNow && !outbound.isPair());
        Text id = outcome.set(SendResult.SENT, session.config().name(), "")
                .sentId()
                .set(outbound.record.id);
        for (int i = 0; i < plugins.size(); i++) {
            plugins.get(i).appendId(outbound, id);
        }
        if (outbound.isPair()) {
            preparer.prepareSecond(outbound);
            journalAndWrite(outbound, null, false);
        }
    }

    private void journalAndWrite(OutboundRequest outbound, @Nullable Request fields, boolean flushNow) {
        Session session = outbound.session();
        long index =
                recorder.appendRequest(session.state(), outbound.message(), outbound.record, fields, outbound.time());
        try {
            if (flushNow) {
                session.write(outbound.message());
                flush(session);
            }
        } finally {
            recorder.apply(index);
        }
        if (!flushNow) {
            session.write(outbound.message());
        }
    }

    private static void flush(Session session) {
        try {
            session.flush();
        } catch (JournalException e) {
            // The request is in the journal, so it counts as sent. The engine's own flush meets the failure again.
        }
    }
}
