package io.buttonwood.bench.engine;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.SendResult;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.ClientSetup;
import io.buttonwood.bench.load.Idle;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.session.RiskLimits;
import io.buttonwood.session.Router;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.IntStream;

/** Buttonwood as a firm would run it: the typed API, with venue rules, risk limits, the ledger and a journal on disk. */
public final class ButtonwoodClient implements Client {
    /** Every one is checked for each order. They are high because no order ever ends. */
    private static final RiskLimits LIMITS = RiskLimits.none()
            .maxQuantity(10_000)
            .maxNotional(BigDecimal.valueOf(1_000_000))
            .maxOpenExposure(BigDecimal.valueOf(90_000_000_000L))
            .maxPosition(10_000_000_000L);

    private final ButtonwoodOrder order = new ButtonwoodOrder();
    private final String[] sessions;
    private final Router router;
    private boolean ownThread;
    private int turn;

    /** Recovers from the journal, but does not connect. Orders go to the sessions in turn. */
    public ButtonwoodClient(Router.Builder builder, ClientSetup setup, int sessionCount) {
        sessions =
                IntStream.rangeClosed(1, sessionCount).mapToObj(n -> "FIRM" + n).toArray(String[]::new);
        for (String session : sessions) {
            builder.session(session, ButtonwoodOrder.dialect(session), ClientSetup.HOST + ":" + setup.port());
        }
        router = builder.journal(setup.directory())
                .riskLimits(LIMITS)
                .listener(new Reports(setup.sink()))
                .build();
    }

    /** Logs on, with this thread as the engine's. */
    public ButtonwoodClient polled() {
        if (!router.awaitLogon(Duration.ofSeconds(30))) {
            Abort.because("Buttonwood did not log on");
        }
        return this;
    }

    /** Logs on, with the router on its own thread. */
    public ButtonwoodClient started() {
        ownThread = true;
        router.start();
        return polled();
    }

    /** Returns the quantity that the ledger has open. */
    public long openQuantity() {
        return router.position(Instrument.parse(Workload.SYMBOL)).openBuyQuantity();
    }

    @Override
    public boolean send(OrderId id, long cents) {
        NewOrder request = order.fill(id, cents);
        if (sessions.length > 1) {
            request.session(sessions[turn]);
            turn = (turn + 1) % sessions.length;
        }
        SendResult result = router.send(request);
        if (result != SendResult.SENT && result != SendResult.QUEUED && result != SendResult.BACK_PRESSURE) {
            Abort.because("Buttonwood answered " + result);
        }
        return result != SendResult.BACK_PRESSURE;
    }

    @Override
    public void poll() {
        if (ownThread) {
            Idle.yieldCore();
        } else {
            router.poll();
        }
    }

    @Override
    public boolean hasOwnThread() {
        return ownThread;
    }

    @Override
    public void close() {
        router.close();
    }

    private record Reports(ReportSink sink) implements Listener {
        @Override
        public void onAccepted(Accepted event) {
            Order accepted = event.order();
            sink.onReport(accepted.clientOrderId(), accepted.price(), accepted.quantity());
        }

        @Override
        public void onEvent(Event event) {
            if (!(event instanceof LoggedOn || event instanceof Disconnected)) {
                Abort.because("Buttonwood reported " + event);
            }
        }

        @Override
        public void onHalt(Throwable cause) {
            Abort.because("Buttonwood halted: " + cause);
        }
    }
}
