package io.buttonwood.fix;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RequestsTest {
    private static final String HEADER = "|49=US|56=THEM|34=2|52=20270104-15:00:00.000|";
    private static final String TIME = "60=20270104-15:00:00.000|";
    private static final PlainFix FIX42 = PlainFix.fix42();
    private static final PlainFix FIX44 = PlainFix.fix44();

    private static NewOrder option() {
        return order("A1").instrument(Instrument.parse("MSFT270105P00402500")).openClose(OpenClose.OPEN);
    }

    static Stream<Arguments> orders() {
        String ibm = "21=1|55=IBM|54=1|" + TIME + "38=100|";
        return Stream.of(
                arguments(
                        FIX42,
                        order("A1")
                                .instrument(Instrument.parse("BRK.B"))
                                .limit(Price.of("412.07"))
                                .account("X1")
                                .capacity(Capacity.AGENCY),
                        "1=X1|21=1|55=BRK|65=B|54=1|" + TIME + "38=100|40=2|44=412.07|59=0|47=A|"),
                arguments(
                        FIX42,
                        option().capacity(Capacity.CUSTOMER),
                        "21=1|55=MSFT|167=OPT|200=202701|205=05|201=0|202=402.5|54=1|" + TIME
                                + "38=100|40=2|44=10|59=0|204=0|77=O|"),
                arguments(
                        FIX44,
                        option().capacity(Capacity.MARKET_MAKER),
                        "21=1|55=MSFT|167=OPT|461=OPXXXX|541=20270105|202=402.5|54=1|" + TIME
                                + "38=100|40=2|44=10|59=0|528=P|529=5|77=O|"),
                arguments(FIX42, order("A1").market().timeInForce(TimeInForce.AT_THE_CLOSE), ibm + "40=5|59=0|"),
                arguments(FIX42, order("A1").timeInForce(TimeInForce.AT_THE_CLOSE), ibm + "40=B|44=10|59=0|"),
                arguments(FIX44, order("A1").timeInForce(TimeInForce.AT_THE_CLOSE), ibm + "40=2|44=10|59=7|"),
                arguments(
                        FIX44.tickSize(1),
                        order("A1")
                                .orderType(OrderType.STOP_LIMIT)
                                .stopPrice(1)
                                .timeInForce(TimeInForce.GOOD_TILL_CANCEL),
                        ibm + "40=4|44=10|99=0.00000001|59=1|"),
                arguments(
                        FIX44,
                        order("A1").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 2, 1)),
                        ibm + "40=2|44=10|59=6|432=20270201|"),
                arguments(
                        FIX42,
                        order("A1").timeInForce(TimeInForce.GOOD_TILL_DATE).expireTime(1_799_078_400_005_000_000L),
                        ibm + "40=2|44=10|59=6|126=20270104-16:00:00.005|"),
                arguments(
                        FIX44,
                        order("A1")
                                .side(Side.SELL_SHORT)
                                .locateRequired(false)
                                .displayQuantity(0)
                                .minQuantity(10)
                                .destination("ARCX")
                                .instruction(Instruction.ALL_OR_NONE)
                                .instruction(Instruction.NOT_HELD)
                                .timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL)
                                .userRef(9),
                        "21=1|18=1 G|110=10|111=0|100=ARCX|55=IBM|54=5|" + TIME + "38=100|114=N|40=2|44=10|59=3|"),
                arguments(
                        FIX44.orderTag(76, "DESK"),
                        order("A1").tag(21, "3").tag(453, "1").tag(448, "P").tag(20_001, "x"),
                        "55=IBM|54=1|" + TIME + "38=100|40=2|44=10|59=0|76=DESK|21=3|453=1|448=P|20001=x|"));
    }

    @ParameterizedTest
    @MethodSource("orders")
    void eachOrderHasExactlyItsExpectedFields(PlainFix version, NewOrder order, String fields) {
        FixHarness fix = new FixHarness(version).loggedOn();
        fix.send(order);
        assertThat(fix.takeBodies()).containsExactly("35=D" + HEADER + "11=A1|" + fields);
    }

    @Test
    void theLedgerCompletesAReplaceAndACancel() {
        FixHarness fix = new FixHarness(FIX42).loggedOn();
        fix.send(order("A1").account("X1").capacity(Capacity.PRINCIPAL).tag(5001, "x"));
        fix.receive(2, "35=8|11=A1|37=V7|150=0|39=0");
        fix.takeBodies();
        fix.send(replace("A2", "A1").quantity(200));
        fix.send(cancel("A3", "A1").text("enough"));
        assertThat(fix.takeBodies())
                .containsExactly(
                        "35=G" + HEADER.replace("34=2", "34=3") + "11=A2|41=A1|37=V7|1=X1|21=1|55=IBM|54=1|" + TIME
                                + "38=200|40=2|44=10|59=0|47=P|5001=x|",
                        "35=F" + HEADER.replace("34=2", "34=4") + "11=A3|41=A2|37=V7|1=X1|55=IBM|54=1|" + TIME
                                + "38=200|58=enough|");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(
                        FIX42,
                        order("A1").instrument(Instrument.parse("CORP:037833100")),
                        "fix42: instrument \"CORP:037833100\" is not supported"),
                arguments(
                        FIX44,
                        order("A1").instruction(Instruction.HELD).instruction(Instruction.INTERMARKET_SWEEP),
                        "fix44: instructions \"INTERMARKET_SWEEP\" is not supported"),
                arguments(
                        FIX42,
                        order("A1").capacity(Capacity.RISKLESS_PRINCIPAL),
                        "fix42: capacity \"RISKLESS_PRINCIPAL\" is not supported"),
                arguments(
                        FIX44,
                        order("A1").capacity(Capacity.CUSTOMER),
                        "fix44: capacity \"CUSTOMER\" is only for options"),
                arguments(
                        FIX44,
                        order("A1").limit(182),
                        "fix44: price \"0.00000182\" is under a cent with more than four decimals"),
                arguments(FIX42, order("A1").limit(18_250), "fix42: price \"0.0001825\" is under a cent"),
                arguments(
                        FIX42,
                        order("A1").orderType(OrderType.STOP_LIMIT).stopPrice(9),
                        "fix42: stopPrice \"0.00000009\" is under a cent"),
                arguments(
                        FIX42.tickSize(Price.of("0.05")),
                        order("A1").price(Price.of("10.01")),
                        "fix42: price \"10.01\" must be a multiple of 0.05"),
                arguments(
                        FIX42,
                        order("A1")
                                .orderType(OrderType.STOP_LIMIT)
                                .stopPrice(Price.ONE)
                                .timeInForce(TimeInForce.AT_THE_CLOSE),
                        "fix42: timeInForce \"AT_THE_CLOSE\" is only for market"),
                arguments(
                        FIX42,
                        order("A1").timeInForce(TimeInForce.GOOD_TILL_DATE).expireTime(1_799_078_400_000_000_001L),
                        "fix42: expireTime \"2027-01-04T16:00:00.000000001Z\" must be in whole milliseconds"),
                arguments(FIX42, order("A1").tag(5001, "x\u000138=9"), "fix42: tags \"x\\x0138=9\" must be printable"),
                arguments(FIX42, order("A1").tag(38, "9"), "fix42: tags \"38=9\" is a tag that"),
                arguments(FIX42, order("A1").tag(43, "Y"), "fix42: tags \"43=Y\" is a tag that"),
                arguments(
                        FIX42,
                        order("A1").capacity(Capacity.AGENCY).tag(47, "P"),
                        "fix42: tags \"47=P\" is a tag that"),
                arguments(
                        FIX42.orderTag(47, "P"),
                        order("A1").capacity(Capacity.AGENCY),
                        "fix42: tags \"47=P\" is in the session's orderTags"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatFixCannotCarryIsRefusedByName(PlainFix version, NewOrder order, String message) {
        FixHarness fix = new FixHarness(version).loggedOn();
        assertThatThrownBy(() -> fix.router.send(order))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageStartingWith(message);
        fix.send(order("A1"));
        assertThat(fix.takeSent()).containsExactly("35=D|34=2|11=A1");
    }

    @Test
    void aCancelCannotRepeatATagOfItsOrdersSeries() {
        FixHarness fix = new FixHarness(FIX42).loggedOn();
        fix.send(option());
        assertThatThrownBy(() -> fix.router.send(cancel("C1", "A1").tag(201, "0")))
                .hasMessageStartingWith("fix42: tags \"201=0\" is a tag that");
    }

    @Test
    void aRequestThatPlainFixLacksIsRefusedByName() {
        assertThatThrownBy(() ->
                        new FixHarness(FIX42).loggedOn().router.send(new MassCancel().scope(MassCancel.Scope.FIRM)))
                .hasMessage("fix42: MassCancel is not supported");
    }

    @Test
    void generatedIdsFitTwentyCharactersAndDoNotRepeatEvenIfTheJournalIsLost() {
        FixHarness fix = new FixHarness(FIX42).loggedOn();
        Set<String> ids = new HashSet<>();
        for (int run = 0; run < 2; run++) {
            for (int i = 0; i < 3; i++) {
                fix.send(order(""));
                ids.add(fix.router.lastSentId().toString());
            }
            fix.clock.advance(Duration.ofSeconds(1));
            fix.journal = new InMemoryJournal();
            fix.loggedOn();
        }
        assertThat(ids).hasSize(6).allMatch(id -> id.matches("20270104-[0-9A-Z]{8}"));
    }

    @Test
    void theConfigurationFileSetsEveryKey(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("c.yaml"), """
                journal: j
                sessions:
                  - name: broker
                    dialect: fix44
                    endpoints: 127.0.0.1:9001
                    senderCompId: US
                    targetCompId: THEM
                    username: trader
                    heartbeatSeconds: 5
                    resetOnLogon: true
                    tickSize: 0.05
                    headerTags: {50: DESK}
                    logonTags: {9001: Y}
                    orderTags: {5001: "a b"}
                """);
        FixHarness fix = new FixHarness(
                        (PlainFix) Configuration.load(file).sessions().get(0).dialect())
                .open();
        fix.receive(1, "35=A|141=Y");
        fix.send(order("A1"));
        assertThat(fix.takeBodies())
                .containsExactly(
                        "35=A|49=US|56=THEM|34=1|52=20270104-15:00:00.000|50=DESK|98=0|108=5|141=Y|553=trader|9001=Y|",
                        "35=D" + HEADER + "50=DESK|11=A1|21=1|55=IBM|54=1|" + TIME
                                + "38=100|40=2|44=10|59=0|5001=a b|");
        assertThatThrownBy(() -> fix.router.check(order("B1").price(Price.of("1.01"))))
                .hasMessageContaining("multiple of 0.05");
    }

    @Test
    void aSettingThatWouldBreakAMessageIsRefusedWithoutShowingASecret() {
        assertThatThrownBy(() -> FIX42.headerTag(34, "1")).hasMessage("tag 34 cannot be added here");
        assertThatThrownBy(() -> FIX44.logonTag(554, "x")).hasMessage("tag 554 cannot be added here");
        assertThatThrownBy(() -> FIX42.password("a\u0001b"))
                .hasMessage("password must be 1 to 1024 printable Latin-1 characters");
        assertThatThrownBy(() -> Router.builder()
                        .journal(new InMemoryJournal())
                        .session("s", FIX42.senderCompId("US"), "127.0.0.1:1")
                        .build())
                .hasMessage("session \"s\": targetCompId is required");
    }
}
