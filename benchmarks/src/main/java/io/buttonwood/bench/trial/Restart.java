package io.buttonwood.bench.trial;

import io.buttonwood.bench.engine.ButtonwoodClient;
import io.buttonwood.bench.engine.Transports;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Loop;
import io.buttonwood.bench.load.Site;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.bench.trial.Outcome.Figure;
import java.io.IOException;

/** A cold JVM's way from a full journal to its next acknowledged order. */
final class Restart {
    private Restart() {}

    static Outcome measure(Plan plan, Site site, Loop loop) throws IOException {
        long heap = Memory.liveHeap();
        long direct = Memory.direct();
        long start = System.nanoTime();
        ButtonwoodClient client =
                new ButtonwoodClient(Transports.of(plan.engine()).builder(), site, 1);
        long recovered = System.nanoTime();
        loop.run(client.polled(), plan.millis() * 1_000_000, 1);
        long trading = System.nanoTime();
        if (client.openQuantity() != (plan.orders() + 1) * Workload.QUANTITY) {
            Abort.because("the restart left " + client.openQuantity() + " shares open");
        }
        Outcome outcome = new Outcome()
                .put(Figure.ORDERS, (double) plan.orders())
                .put(Figure.RECOVERY_SECONDS, (recovered - start) / 1e9)
                .put(Figure.SECONDS, (trading - start) / 1e9)
                .put(Figure.HEAP_BYTES, (double) (Memory.liveHeap() - heap))
                .put(Figure.DIRECT_BYTES, (double) (Memory.direct() - direct));
        client.close();
        return outcome;
    }
}
