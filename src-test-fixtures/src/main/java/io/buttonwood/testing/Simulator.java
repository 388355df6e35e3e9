package io.buttonwood.testing;

import io.buttonwood.session.spi.Dialect;
import io.buttonwood.testing.internal.Simulation;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Runs a router against the mock exchange with a fake clock, network and journal. A seed picks the requests and the
 * faults. Then the faults stop, and both sides must agree. The same seed always gives the same run.
 */
public final class Simulator {
    private Simulator() {}

    /**
     * Runs consecutive seeds on the calling thread.
     *
     * @param dialects logins that the mock exchange lets in, with {@code MOCK} as any target comp id. Each seed picks
     *     one
     * @return how often each fault, request and exemption occurred, by name. One that was possible but never occurred
     *     has 0
     * @throws AssertionError at the first seed that breaks a check, with the seed and the conversation
     */
    public static SortedMap<String, Long> run(List<? extends Dialect> dialects, long firstSeed, int seeds) {
        if (dialects.isEmpty() || seeds < 1) {
            throw new IllegalArgumentException("a simulation needs a dialect and a seed");
        }
        SortedMap<String, Long> counts = new TreeMap<>();
        ExecutorService otherThread = Executors.newSingleThreadExecutor();
        try {
            for (int i = 0; i < seeds; i++) {
                Simulation.check(dialects, firstSeed + i, counts, otherThread);
            }
        } finally {
            otherThread.shutdown();
        }
        return Collections.unmodifiableSortedMap(counts);
    }
}
