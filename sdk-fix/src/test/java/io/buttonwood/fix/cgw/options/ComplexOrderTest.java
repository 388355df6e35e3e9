package io.buttonwood.fix.cgw.options;

import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.american;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.arca;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.loggedOn;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.spread;
import static io.buttonwood.support.Requests.with;
import static io.buttonwood.support.Summaries.positions;
import static io.buttonwood.support.Summaries.state;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Section 8. */
class ComplexOrderTest {
    private static final String LEGS = "555=2|600=MSFT|608=OC|609=OPT|611=20270115|612=400|623=1|624=1|564=O|654=1"
            + "|600=MSFT|608=OP|609=OPT|611=20270205|612=402.5|623=2|624=2|564=C|654=2";

    private final FixHarness arca = arca();

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            orderType=LIMIT -> 44=-1.2|59=0|204=0
            netPrice=-0.35 -> 44=0.35|59=0|204=0
            netPrice=0 -> 44=0|59=0|204=0
            instructions=IMPROVE_ON_LEGS -> 44=-1.2|59=0|18=M|204=0
            instructions=COMPLEX_AUCTION -> 44=-1.2|59=0|204=0|9416=C
            timeInForce=IMMEDIATE_OR_CANCEL -> 44=-1.2|59=3|204=0
            timeInForce=FILL_OR_KILL -> 44=-1.2|59=4|204=0
            timeInForce=GOOD_TILL_CROSS -> 44=-1.2|59=5|204=0
            clearingFirm=0123 clearingAccount=SUB1 -> 44=-1.2|59=0|204=0|439=0123|440=SUB1
            """)
    void aDebitIsNegativeAndEachLegStartsWithItsSymbol(String changes, String tags) {
        assertThat(arca.encode(with(spread("S1"), changes)))
                .isEqualTo("35=AB|57=ARCA|11=S1|167=MLEG|38=10|40=2|" + tags + "|" + LEGS);
    }

    @Test
    void aReplaceRepeatsTheLegsAndACancelNamesTheFirst() {
        FixHarness american = american();
        american.encode(spread("S1"));
        american.receive(2, "35=8|11=S1|37=900|150=0|39=0|167=MLEG");
        american.receive(3, "35=8|11=S1|37=901|150=0|39=0|442=2|654=1");
        assertThat(american.encode(replace("S2", "S1").fast(true).quantity(5)))
                .isEqualTo("35=AC|57=ARCA|11=S2|41=S1|37=900|167=MLEG|207=XASE|38=5|40=2|44=-1.2|59=0|204=0|9416=1|"
                        + LEGS);
        assertThat(american.encode(replace("S3", "S1").netPrice(Price.of("1.25"))))
                .isEqualTo("35=AC|57=ARCA|11=S3|41=S1|167=MLEG|207=XASE|38=5|40=2|44=-1.25|59=0|204=0|" + LEGS);
        assertThat(american.refusal(cancel("01234567890123456789012345", "S1"))).endsWith("at most 25 characters");
        assertThat(american.encode(cancel("S4", "S1")))
                .isEqualTo(
                        "35=F|57=ARCA|11=S4|41=S3|55=MSFT|167=MLEG|200=202701|205=15|201=1|202=400|207=XASE|54=B|38=5");
    }

    @Test
    void theOtherReadingsOfSideAndCancelHaveSwitches() {
        FixHarness other = loggedOn(CgwOptions.arca()
                .alternative(CgwOptions.Alternative.COMPLEX_SIDE)
                .alternative(CgwOptions.Alternative.COMPLEX_CANCEL_AS_LEG));
        assertThat(other.encode(spread("S1"))).contains("|54=S|");
        assertThat(other.encode(replace("S2", "S1").quantity(5))).contains("|54=B|");
        assertThat(other.encode(cancel("S3", "S1"))).contains("|167=OPT|");
    }

    @Test
    void anAdjustedSeriesMayJoinItsUnderlyingsOwn() {
        assertThat(arca.encode(with(
                        spread("S1"), "legs.1.instrument=MSFT1270115C00400000 legs.1.multiplier=150 legs.1.ratio=3")))
                .endsWith("|600=MSFT1|608=OC|609=OPT|611=20270115|612=400|614=150|623=3|624=2|564=C|654=2");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
            clientOrderId=01234567890123456789012345 -> at most 25
            netPrice=1.205 -> netPrice "1.205" must be a multiple of 0.01
            netPrice= orderType=MARKET -> must be LIMIT
            timeInForce=AT_THE_OPENING -> is not supported on a complex order
            timeInForce=GOOD_TILL_CANCEL -> today's date
            clearingData=X -> clearingData "X" is not supported
            selfTradePrevention=CANCEL_BOTH -> is not supported
            instructions=ALL_OR_NONE -> is not supported
            legs.1.ratio=4 -> ratio "4" in row 2 of legs must be at most 3 times the smallest
            legs.1.instrument=IBM270115C00400000 -> must have the first leg's underlying
            legs.0.openClose= -> openClose in row 1 of legs is required
            legs.0.legId=A legs.1.legId=2 -> must be at most 10 digits
            """)
    void aBrokenRuleIsRefusedByName(String changes, String message) {
        assertThat(arca.refusal(with(spread("S1"), changes))).contains(message);
    }

    @Test
    void sixLegsAreTooManyAndAmericanHasNoPnpPlus() {
        ComplexOrder six = spread("S1");
        IntStream.range(1, 5)
                .forEach(i -> six.leg(Instrument.parse("MSFT270115C0041" + i + "000"), Side.BUY, 1, OpenClose.OPEN));
        assertThat(arca.refusal(six)).endsWith("legs must be at most 5");
        assertThat(american().refusal(spread("S1").instruction(Instruction.IMPROVE_ON_LEGS)))
                .endsWith("only on NYSE Arca Options");
    }

    @ParameterizedTest
    @ValueSource(strings = {"|167=MLEG", ""})
    void theVenuesReportSequencesMakeOneEventForEachChange(String parent) {
        arca.encode(spread("S1"));
        arca.receive(
                2,
                "35=8|11=S1|150=0|39=0|38=10|44=-1.2|151=10" + parent,
                "35=8|11=S1|150=0|39=0|38=10|44=-1.2|151=10|442=2|654=1",
                "35=8|11=S1|150=0|39=0|38=20|44=-1.2|151=20|442=2|654=2",
                "35=8|11=S1|17=1|150=1|39=1|32=4|31=5|14=4|151=6|442=2|654=1",
                "35=8|11=S1|17=2|150=1|39=1|32=8|31=1.9|14=8|151=12|442=2|654=2",
                "35=8|11=S1|17=3|150=1|39=1|32=4|31=-1.2|14=4|151=6|442=3");
        arca.encode(replace("S2", "S1").quantity(12).netPrice(Price.of("1.25")));
        arca.receive(
                8,
                "35=8|11=S2|41=S1|150=5|39=5|38=12|44=-1.25|14=4|151=8|442=2|654=1",
                "35=8|11=S2|41=S1|150=5|39=5|38=24|44=-1.25|14=8|151=16|442=2|654=2",
                "35=8|11=S2|41=S1|150=5|39=5|38=12|44=-1.25|14=4|151=8" + parent);
        assertThat(state(arca.orderOf("S1"))).isEqualTo("PARTIALLY_FILLED 4+8");
        assertThat(arca.orderOf("S1").price()).isEqualTo(Price.of("1.25"));
        assertThat(arca.orderOf("S1").averagePrice()).isEqualTo(Price.of("1.2"));
        arca.encode(cancel("S3", "S1"));
        arca.receive(
                11,
                "35=8|11=S3|41=S2|150=6|39=6" + parent,
                "35=8|11=S3|41=S2|150=6|39=6|442=2|654=1",
                "35=8|11=S3|41=S2|150=6|39=6|442=2|654=2",
                "35=8|11=S3|41=S2|150=4|39=4|14=4|151=0|442=2|654=1",
                "35=8|11=S3|41=S2|150=4|39=4|14=8|151=0|442=2|654=2");
        assertThat(arca.takeEvents())
                .containsExactly(
                        "Accepted S1",
                        "Fill S1",
                        "Fill S1",
                        "OrderUpdated S1",
                        "Replaced S2",
                        "OrderUpdated S3",
                        "Cancelled S3");
        assertThat(positions(arca.router)).containsExactly(CALL + " 4", PUT + " -8");
    }

    @Test
    void anUnaskedPendingCancelIsOneEvent() {
        arca.encode(spread("S1"));
        arca.receive(
                2,
                "35=8|11=S1|150=0|39=0|167=MLEG",
                "35=8|11=S1|150=6|39=6|167=MLEG",
                "35=8|11=S1|150=6|39=6|442=2|654=1",
                "35=8|11=S1|150=6|39=6|442=2|654=2");
        assertThat(arca.takeEvents()).containsExactly("Accepted S1", "OrderUpdated S1");
    }
}
