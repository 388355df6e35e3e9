package io.buttonwood.support.venue;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.session.spi.Dialect;
import io.buttonwood.testing.Simulator;
import java.util.List;
import java.util.SortedMap;

/** Runs the simulator on a dialect. The properties {@code seeds} and {@code firstSeed} choose other seeds. */
public final class Simulations {
    private static final int SEEDS = Integer.getInteger("seeds", 100);
    private static final long FIRST_SEED = Long.getLong("firstSeed", 1);

    private Simulations() {}

    /** Runs each seed. The usual seeds must also reach this many kinds of fault and of request. */
    public static void run(List<? extends Dialect> logins, int faults, int requests) {
        SortedMap<String, Long> counts = Simulator.run(logins, FIRST_SEED, SEEDS);
        if (System.getProperty("seeds") != null) {
            System.out.println(logins.get(0).id() + " " + counts);
        } else {
            assertThat(counts.subMap("fault ", "fault~")).hasSize(faults).doesNotContainValue(0L);
            assertThat(counts.subMap("request ", "request~")).hasSize(requests).doesNotContainValue(0L);
            assertThat(counts)
                    .containsKeys(
                            "queued",
                            "event repeated",
                            "delivery exactly once",
                            "delivery by default",
                            "refused RISK_REFUSED");
        }
    }
}
