package io.buttonwood.binary;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.binary.mm.MmDirect;
import io.buttonwood.binary.utp.UtpDirect;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.testing.Simulator;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The properties {@code seeds} and {@code firstSeed} run other seeds than the fixed ones. */
class SimulationTest {
    private static final int SEEDS = Integer.getInteger("seeds", 100);
    private static final long FIRST_SEED = Long.getLong("firstSeed", 1);

    @ParameterizedTest
    @CsvSource({"utp-direct, 15, 6", "mm-direct, 15, 7"})
    void everySeedKeepsThePromisesAndEveryFaultAndRequestOccurs(String dialect, int faults, int requests) {
        SortedMap<String, Long> counts = Simulator.run(logins(dialect), FIRST_SEED, SEEDS);

        if (System.getProperty("seeds") != null) {
            System.out.println(dialect + " " + counts);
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

    @Test
    void aSeedAlwaysGivesTheSameRun() {
        assertThat(Simulator.run(logins("utp-direct"), 1, 5)).isEqualTo(Simulator.run(logins("utp-direct"), 1, 5));
    }

    static List<? extends Dialect> logins(String dialect) {
        if (dialect.equals("utp-direct")) {
            UtpDirect login = UtpDirect.nyse().senderCompId("US").firm("ABCD");
            return List.of(
                    login, login.verboseFills(true).cancelOnDisconnect(true).heartbeatSeconds(3));
        }
        MmDirect login = MmDirect.arca().senderCompId("US").marketMakerId("M01");
        return List.of(login, login.sendingTime(false));
    }
}
