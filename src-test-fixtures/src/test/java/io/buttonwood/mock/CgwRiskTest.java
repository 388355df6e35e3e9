package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgwRiskTest extends CgwOptionsTestBase {
    private static final String MSFT = "1534=1|1535=1|1536=MSFT|";

    private static String configure(int type, int amount, String scope) {
        return "35=UCS|1666=R1|1677=1|1324=S|1671=1|1691=FIRM1|1692=D|1693=13|1669=1|1529=1|1530=" + type + "|1531="
                + amount + "|" + scope + "1547=OPT|";
    }

    @ParameterizedTest
    @CsvSource({"14,6", "15,60", "17,2"})
    void reachingALimitIn100MillisecondsAlertsCancelsAndDisables(int type, int amount) throws IOException {
        client.send(configure(type, amount, MSFT))
                .expect("35=UCT|1666=R1|1667=20270104150000000|1324=5|1763=0|1536=MSFT|2355=1|1762=0");
        client.send(option("A1", BUY_10)).expect("150=0");
        mock.fill("A1", 3);
        advance(Duration.ofMillis(100));
        mock.fill("A1", 3);
        mock.fill("A1", 3);
        client.expect("14=3");
        client.expect("14=6");
        client.expect("14=9");
        client.expect("35=UCM|325=Y|1530=" + type + "|1531=" + amount + "|1536=MSFT|2355=0");
        client.expect("150=4|11=A1");
        client.send(option("A2", BUY_10)).expect("150=8|103=7|58=Firm GRMP Disabled");
        client.send(option("A3", BUY_10 + "207=XASE|")).expect("150=0");
        assertThat(client.send(configure(type, amount, "")).expect("35=UCT|1762=0"))
                .doesNotContain("|1534=");
        client.send(option("A4", BUY_10)).expect("150=0");
    }

    @Test
    void aMassCancelDisablesAndAFirmLevelAcknowledgementPromisesNothing() throws IOException {
        client.send(option("A1", BUY_10)).expect("150=0");
        client.send("35=UCA|11=K1|55=MSFT|167=OPT|453=1|448=FIRM1|447=D|452=13|1373=3|1374=2|")
                .expect("35=UBZ|11=K1|55=MSFT|453=0|1375=1");
        client.expect("35=UCM|1536=MSFT");
        client.expect("150=4|11=A1");
        mock.rejectNext("out of range");
        client.send(configure(14, 5, MSFT)).expect("35=UCT|1762=1|58=out of range");
        mock.rejectNext("out of range");
        client.send(configure(14, 5, "")).expect("35=UCT|1762=0");
        client.send(option("A2", BUY_10)).expect("150=8|103=7");
    }

    @Test
    void aGlobalBreachRefusesRiskRequestsUntilItIsLifted() throws IOException {
        client.send(option("A1", BUY_10 + "207=XASE|")).expect("150=0");
        mock.arcaFix().breachGlobally("FIRM1");
        client.expect("35=UCM|1536=MSFT|1616=XASE");
        client.expect("150=4");
        client.send(configure(14, 5, MSFT)).expect("1762=1|58=Firm GRMP Disabled");
        mock.arcaFix().liftGlobalBreach("FIRM1");
        client.send(option("A2", BUY_10)).expect("103=7");
        client.send(configure(14, 5, MSFT)).expect("1762=0");
        client.send(option("A3", BUY_10)).expect("150=0");
    }

    @Test
    void aLoginWithAPermitMayNameNoOther() throws IOException {
        mock.arcaFix().assignFirm("FIRM1", "ABCD1");
        client.send(configure(14, 5, MSFT)).expect("1762=1");
        expectViolation("permit FIRM1");
        assertThatThrownBy(() -> mock.arcaFix().oddLots("ODD")).hasMessageContaining("not gccg-equities");
    }
}
