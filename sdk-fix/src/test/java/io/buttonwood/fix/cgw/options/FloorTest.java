package io.buttonwood.fix.cgw.options;

import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.SERIES;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.american;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.floor;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.loggedOn;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.with;
import static io.buttonwood.support.Summaries.positions;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Fill;
import io.buttonwood.api.FloorCross;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.api.TradeNotification;
import io.buttonwood.fix.FixHarness;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 4.5. */
class FloorTest {
    private static final String TERMS = SERIES + "|207=XASE|54=2|38=10|40=R|44=5.25|59=0|77=O|204=3";
    private static final String NOTIFICATION =
            "35=8|115=WXYZ1|128=M01|11=F1|17=5|20=0|150=2|39=2|40=R|54=1|38=10|32=10|31=5.25|1003=M02M01|" + SERIES;

    private final FixHarness american = american();

    @Test
    void aFloorCrossIsReportedInAnExecutionReportAndBecomesAnOrder() {
        assertThat(american.encode(floor(new FloorCross(), "F1")
                        .tradeCondition("A B")
                        .partOfSpread(true)
                        .capStrategy(false)
                        .instruction(Instruction.CLEAR_THE_BOOK)))
                .isEqualTo(
                        "35=8|57=ARCA|50=M01|128=M02|11=F1|" + TERMS
                                + "|277=A B|752=2|1003=M01M02|7929=N|9416=C|37=F1|17=F1|20=0|39=2|150=2|32=10|31=5.25|14=10|151=0|6=5.25|60=20270104-15:00:00.000");
        american.receive(
                2,
                "35=8|128=M02|11=F1|150=0|39=0|40=R|54=2|1003=M01M02",
                "35=8|128=M02|11=F1|17=1|150=2|39=2|40=R|54=2|32=10|31=5.25|1003=M01M02");
        assertThat(american.only(Fill.class).tradeId()).hasToString("M01M02");
        assertThat(american.takeEvents()).containsExactly("Accepted F1", "Fill F1");
        assertThat(positions(american.router)).containsExactly(CALL + " -10");
    }

    @Test
    void itCanGoAsANewOrderAndBeReplacedAndCancelled() {
        FixHarness other = loggedOn(CgwOptions.american().alternative(CgwOptions.Alternative.FLOOR_CROSS_AS_ORDER));
        assertThat(other.encode(floor(new FloorCross(), "F1")))
                .isEqualTo("35=D|57=ARCA|50=M01|128=M02|11=F1|" + TERMS + "|1003=M01M02");
        assertThat(other.encode(replace("F2", "F1").quantity(5)))
                .startsWith("35=G")
                .contains("|38=5|40=R|");
        assertThat(other.encode(cancel("F3", "F1"))).startsWith("35=F").contains("|40=R|");
    }

    @Test
    void aNotificationIsNoFillEvenIfItsIdIsOneOfOurs() {
        american.encode(optionOrder("F1"));
        american.receive(2, NOTIFICATION);
        assertThat(american.only(TradeNotification.class).properties())
                .containsAllEntriesOf(Map.of(
                        "tradeId",
                        "M02M01",
                        "instrument",
                        CALL.symbol(),
                        "side",
                        "BUY",
                        "quantity",
                        10L,
                        "price",
                        "5.25"));
        assertThat(american.takeEvents()).hasSize(1);
        assertThat(american.router.positions()).isEmpty();
    }

    @Test
    void anAffirmationRepeatsTheNotificationAndAwaitsNoAnswer() {
        american.receive(2, NOTIFICATION);
        Affirmation affirmation = new Affirmation()
                .of(american.only(TradeNotification.class))
                .clientOrderId("Y1")
                .capacity(Capacity.MARKET_MAKER)
                .marketMakerId("M01")
                .openClose(OpenClose.CLOSE);
        assertThat(american.encode(affirmation))
                .isEqualTo("35=D|57=ARCA|50=M01|128=WXYZ1|11=Y1|" + SERIES
                        + "|207=XASE|54=1|38=10|40=R|44=5.25|59=0|77=C|204=3|1003=M02M01");
        assertThat(american.router.awaitsAnswer("Y1")).isFalse();
        assertThat(american.router.orders()).isEmpty();
        american.receive(3, "35=8|128=M01|11=Y1|150=8|39=8|40=R|58=unknown trade");
        assertThat(american.only(RequestRejected.class).requestType()).isEqualTo("Affirmation");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            tradeId= -> tradeId is required
            contraId= -> contraId is required
            tradeId=0123456789 -> at most 9
            timeInForce=IMMEDIATE_OR_CANCEL -> must be DAY
            instructions=ALL_OR_NONE -> is not supported
            """)
    void aBrokenRuleIsRefusedByName(String changes, String message) {
        assertThat(american.refusal(with(floor(new FloorCross(), "F1"), changes)))
                .contains(message);
    }
}
