package io.buttonwood.binary;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.binary.mm.MmDirect;
import io.buttonwood.binary.utp.UtpDirect;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.support.venue.Simulations;
import io.buttonwood.testing.Simulator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    @ParameterizedTest
    @CsvSource({"utp-direct, 15, 6", "mm-direct, 15, 7"})
    void everySeedKeepsThePromisesAndEveryFaultAndRequestOccurs(String dialect, int faults, int requests) {
        Simulations.run(logins(dialect), faults, requests);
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
