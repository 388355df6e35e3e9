package io.buttonwood.fix.cgw.options;

import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.american;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.arca;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.bulkCancel;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.risk;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.riskCancel;
import static io.buttonwood.support.Requests.optionOrder;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.MassCancel;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.fix.FixHarness;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sections 7.8 and 10. */
class RiskTest {
    private final FixHarness american = american();

    @ParameterizedTest
    @CsvSource({"VOLUME,14", "PERCENTAGE,15", "TRANSACTION,17"})
    void aLimitForAnUnderlyingHasItsScope(RiskConfigure.LimitType type, int code) {
        assertThat(american.encode(risk("R1").underlying("MSFT").limitType(type)))
                .isEqualTo("35=UCS|57=ARCA|1666=R1|1677=1|1324=S|1671=1|1691=ABCD1|1692=D|1693=13|1669=1|1529=1|1530="
                        + code + "|1531=500|1534=1|1535=1|1536=MSFT|1547=OPT|1616=XASE");
    }

    @Test
    void aFirmsLimitHasNoScopeAndIsOnlyReceived() {
        FixHarness arca = arca();
        assertThat(arca.encode(risk("R1").all(true)))
                .isEqualTo(
                        "35=UCS|57=ARCA|1666=R1|1677=1|1324=S|1671=1|1691=ABCD1|1692=D|1693=13|1669=1|1529=1|1530=14|1531=500|1547=OPT");
        arca.receive(
                2,
                "35=UCT|1666=R1|1667=20270104150000000|1677=1|1324=5|1763=0|1671=0|1669=1|1529=1|1530=14|1531=500|2355=1|1762=0");
        RiskAcknowledged answer = arca.only(RiskAcknowledged.class);
        assertThat(answer.applied()).isFalse();
        assertThat(answer.rejected()).isFalse();
        assertThat(arca.router.awaitsAnswer("R1")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"S", "5"})
    void anAnsweredRequestIsAppliedAndNeverResent(String action) {
        american.encode(risk("R1").underlying("MSFT"));
        assertThat(american.router.awaitsAnswer("R1")).isTrue();
        american.receive(
                2,
                "35=UCT|1666=R1|1677=1|1324=" + action
                        + "|1763=0|1530=14|1531=500|1534=1|1535=1|1536=MSFT|2355=1|1762=0");
        assertThat(american.only(RiskAcknowledged.class).properties())
                .containsAllEntriesOf(Map.of(
                        "requestId",
                        "R1",
                        "underlying",
                        "MSFT",
                        "limitType",
                        "VOLUME",
                        "limit",
                        500L,
                        "applied",
                        true));
        american.receive(3, "35=2|7=2|16=0");
        assertThat(american.takeSent()).containsExactly("35=4|34=2|43=Y|123=Y|36=3");
        american.advance(Duration.ofDays(1));
        american.advance(Duration.ofSeconds(5));
        assertThat(american.takeEvents()).doesNotContain("RequestNotDelivered");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1762=1", "1763=2|1536=MSFT|1762=0"})
    void aRejectInTag1762OrTag1763RejectsTheRiskRequest(String status) {
        american.encode(risk("R1").underlying("MSFT"));
        american.receive(2, "35=UCT|58=Firm GRMP Disabled|1666=R1|" + status);
        assertThat(american.only(RiskAcknowledged.class).properties())
                .containsAllEntriesOf(Map.of("rejected", true, "applied", false, "reason", "Firm GRMP Disabled"));
    }

    @ParameterizedTest
    @CsvSource({"1,RequestAccepted", "0,RequestRejected"})
    void theRiskMassCancelIsAnsweredById(int response, String event) {
        assertThat(american.encode(riskCancel("K1")))
                .isEqualTo("35=UCA|57=ARCA|11=K1|55=MSFT|167=OPT|207=XASE|453=1|448=ABCD1|447=D|452=13|1373=3|1374=2");
        american.receive(2, "35=UBZ|11=K1|55=MSFT|1369=20270104150000000|1373=3|1374=2|1375=" + response);
        assertThat(american.takeEvents()).containsExactly(event);
    }

    @Test
    void aBreachAlertsAndRejectsWithItsCode() {
        american.encode(optionOrder("A1"));
        american.receive(
                2,
                "35=UCM|325=Y|1667=1|1677=1|1671=0|1669=1|1529=1|1530=14|1531=500|1534=1|1535=1|1536=MSFT|1616=XASE|2355=0",
                "35=8|11=A1|150=8|39=8|103=7|58=Firm GRMP Disabled");
        assertThat(american.only(RiskAlert.class).underlying()).isEqualTo("MSFT");
        assertThat(american.only(Rejected.class).reasonCode()).isEqualTo(7);
    }

    @Test
    void theBulkCancelIsNotAwaitedNorInDoubtAtTheDaysEnd() {
        american.encode(optionOrder("A1"));
        assertThat(american.encode(bulkCancel("K1"))).isEqualTo("35=F|57=ARCA|11=K1|1=ABCD1|37=-888|167=OPT|207=XASE");
        assertThat(american.router.awaitsAnswer("K1")).isFalse();
        american.receive(2, "35=8|11=A1|150=4|39=4");
        american.encode(riskCancel("K2"));
        american.advance(Duration.ofDays(1));
        american.advance(Duration.ofSeconds(5));
        assertThat(american.only(RequestNotDelivered.class).requestId()).hasToString("K2");
        assertThat(american.takeEvents()).contains("Cancelled A1");
    }

    @Test
    void aBulkCancelThatTheVenueNeverGotIsReported() {
        american.encode(bulkCancel("K1"));
        american.advance(Duration.ofSeconds(2));
        american.receive(2, "35=2|7=2|16=0");
        assertThat(american.only(RequestNotDelivered.class).certain()).isTrue();
    }

    @Test
    void whenTheNumbersRestartABulkCancelIsInDoubtUnlessALaterRequestWasAnswered() {
        american.encode(bulkCancel("K1"));
        american.encode(optionOrder("A1"));
        american.encode(bulkCancel("K2"));
        american.receive(2, "35=8|11=A1|150=0|39=0");
        american.receive(1, "35=A|98=0|108=30|141=Y");
        assertThat(american.only(RequestNotDelivered.class).requestId()).hasToString("K2");
    }

    @Test
    void whatTheVenueCannotDoExactlyIsRefused() {
        assertThat(american.refusal(risk("R").all(true).enable(false))).contains("enable \"false\" must be true");
        assertThat(american.refusal(risk("R").all(true).limit(1_000_000_000))).contains("limit");
        assertThat(american.refusal(risk("R").underlying("msft"))).contains("capitals");
        assertThat(american.refusal(risk("012345678901234567890").all(true))).contains("at most 20");
        assertThat(american.refusal(riskCancel("012345678901234567890"))).contains("at most 20");
        assertThat(american.refusal(riskCancel("K").action(MassCancel.Action.CANCEL)))
                .contains("must be CANCEL_AND_BLOCK");
        assertThat(american.refusal(bulkCancel("K").selection(MassCancel.Selection.ALL)))
                .contains("must be ALL_BUT_GTC_GTX_AON");
        assertThat(american.refusal(bulkCancel("K").scope(MassCancel.Scope.SESSION)))
                .contains("must be FIRM");
        FixHarness anonymous =
                new FixHarness(CgwOptions.arca().senderCompId("US").targetCompId("THEM")).loggedOn();
        assertThat(anonymous.refusal(bulkCancel("K"))).contains("firm");
        assertThat(anonymous.refusal(riskCancel("K"))).contains("firm");
        assertThat(anonymous.refusal(risk("R").all(true))).contains("firm");
    }

    @Test
    void onlyTheBulkCancelNeedsAPermitIdOfFiveCharacters() {
        FixHarness firm = new FixHarness(CgwOptions.arca()
                        .senderCompId("US")
                        .targetCompId("THEM")
                        .firm("ABCD"))
                .loggedOn();
        assertThat(firm.encode(riskCancel("K"))).contains("|448=ABCD|");
        assertThat(firm.refusal(bulkCancel("B"))).contains("5 characters");
    }
}
