package io.buttonwood.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.fix.cgw.bonds.CgwBonds;
import io.buttonwood.fix.cgw.options.CgwOptions;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.gccg.GccgEquities;
import io.buttonwood.fix.pillar.CancelOnDisconnect;
import io.buttonwood.fix.pillar.equities.PillarEquities;
import io.buttonwood.fix.pillar.options.PillarOptions;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.support.venue.Simulations;
import io.buttonwood.testing.Simulator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    @ParameterizedTest
    @CsvSource({
        "fix42, 17, 5",
        "fix44, 17, 5",
        "cgw-options, 18, 12",
        "cgw-bonds, 18, 5",
        "gccg-equities, 18, 7",
        "pillar-options, 19, 12",
        "pillar-equities, 19, 7"
    })
    void everySeedKeepsThePromisesAndEveryFaultAndRequestOccurs(String dialect, int faults, int requests) {
        Simulations.run(logins(dialect), faults, requests);
    }

    @Test
    void aSeedAlwaysGivesTheSameRun() {
        assertThat(Simulator.run(logins("fix44"), 1, 5)).isEqualTo(Simulator.run(logins("fix44"), 1, 5));
    }

    static List<? extends Dialect> logins(String dialect) {
        return switch (dialect) {
            case "fix42", "fix44" -> {
                PlainFix login = (dialect.equals("fix42") ? PlainFix.fix42() : PlainFix.fix44())
                        .senderCompId("US")
                        .targetCompId("MOCK");
                yield List.of(login, login.heartbeatSeconds(3));
            }
            case "cgw-options" -> {
                CgwOptions login = CgwOptions.american()
                        .senderCompId("US")
                        .targetCompId("MOCK")
                        .firm("FIRM1");
                yield List.of(login, login.heartbeatSeconds(3));
            }
            case "cgw-bonds" -> {
                CgwBonds login = CgwBonds.nyse().senderCompId("US").targetCompId("MOCK");
                yield List.of(
                        login,
                        login.heartbeatSeconds(3).fixVersion(FixVersion.FIX41),
                        login.fixVersion(FixVersion.FIX40));
            }
            case "gccg-equities" -> {
                GccgEquities login = GccgEquities.arca()
                        .senderCompId("US")
                        .targetCompId("MOCK")
                        .firm("FIRM1")
                        .sendBusts(true);
                yield List.of(login, login.heartbeatSeconds(3).cancelOnDisconnect(true));
            }
            case "pillar-options" -> {
                PillarOptions login = PillarOptions.american()
                        .senderCompId("US")
                        .password("secret")
                        .firm("ABCD")
                        .badge("1234");
                yield List.of(login, login.heartbeatSeconds(3).cancelOnDisconnect(CancelOnDisconnect.DAY));
            }
            case "pillar-equities" ->
                List.of(
                        PillarEquities.texas().senderCompId("US").firm("ABCD"),
                        PillarEquities.nyse()
                                .senderCompId("US")
                                .firm("ABCD")
                                .heartbeatSeconds(3)
                                .cancelOnDisconnect(CancelOnDisconnect.ALL));
            default -> throw new IllegalArgumentException(dialect);
        };
    }
}
