package io.buttonwood.bench.trial;

import io.buttonwood.bench.engine.ButtonwoodClient;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.ClientSetup;
import io.buttonwood.bench.load.SendLoop;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.bench.trial.TrialResult.Figure;
import io.buttonwood.session.Router;
import java.io.IOException;

/** A cold JVM's way from a full journal to its next acknowledged order. */
final class RestartTrial {
    private RestartTrial() {}

    static TrialResult measure(Plan plan, ClientSetup setup, SendLoop loop) throws IOException {
        long heap = MemoryMeter.liveHeap();
        long direct = MemoryMeter.direct();
        long start = System.nanoTime();
        ButtonwoodClient client = new ButtonwoodClient(Router.builder(), setup, 1);
        long recovered = System.nanoTime();
        loop.run(client.polled(), plan.millis() * 1_000_000, 1);
        long trading = System.nanoTime();
        if (client.openQuantity() != (plan.orders() + 1) * Workload.QUANTITY) {
            Abort.because("the restart left " + client.openQuantity() + " shares open");
        }
        TrialResult result = new TrialResult()
                .put(Figure.ORDERS, (double) plan.orders())
                .put(Figure.RECOVERY_SECONDS, (recovered - start) / 1e9)
                .put(Figure.SECONDS, (trading - start) / 1e9)
                .put(Figure.HEAP_BYTES, (double) (MemoryMeter.liveHeap() - heap))
                .put(Figure.DIRECT_BYTES, (double) (MemoryMeter.direct() - direct));
        client.close();
        return result;
    }
}
