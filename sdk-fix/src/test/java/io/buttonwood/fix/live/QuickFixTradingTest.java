package io.buttonwood.fix.live;

import static io.buttonwood.fix.live.LiveFixtures.order;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.support.Await;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import quickfix.FieldNotFound;

/** QuickFIX/J's dictionaries judge what we write. The expected values are from the FIX specifications. */
@ParameterizedClass
@ValueSource(strings = {"FIX.4.2", "FIX.4.4"})
class QuickFixTradingTest extends QuickFixTestBase {
    private static final Instrument CALL = Instrument.parse("MSFT350119C00400000");
    private static final Instrument PUT = Instrument.parse("MSFT350209P00012500");

    private int lastId;

    @Test
    void aStockOrderIsFilledReplacedAndCancelled() throws FieldNotFound {
        fillReplaceAndCancel(order("A"));
    }

    @Test
    void anOptionOrderIsFilledReplacedAndCancelled() throws FieldNotFound {
        fillReplaceAndCancel(
                order("A").instrument(CALL).capacity(Capacity.CUSTOMER).openClose(OpenClose.OPEN));
    }

    @Test
    void everySideAndOrderTypePassesValidation() {
        logOn(broker.dialect());
        assertValid(next(), "55=IBM 54=1 38=100 40=2 44=25.5 59=0 21=1");
        assertValid(next().side(Side.SELL), "54=2");
        assertValid(next().side(Side.SELL_SHORT).locateRequired(true), "54=5 114=Y");
        assertValid(next().side(Side.SELL_SHORT_EXEMPT).locateRequired(false), "54=6 114=N");
        assertValid(next().market(), "40=1");
        assertValid(next().market().orderType(OrderType.STOP).stopPrice(Price.of("26")), "40=3 99=26");
        assertValid(
                next().orderType(OrderType.STOP_LIMIT).stopPrice(Price.of("0.01000001")), "40=4 44=25.5 99=0.01000001");
    }

    @Test
    void everyTimeInForcePassesValidation() {
        logOn(broker.dialect());
        assertValid(next().timeInForce(TimeInForce.DAY), "59=0");
        assertValid(next().timeInForce(TimeInForce.GOOD_TILL_CANCEL), "59=1");
        assertValid(next().timeInForce(TimeInForce.AT_THE_OPENING), "59=2");
        assertValid(next().timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL), "59=3");
        assertValid(next().timeInForce(TimeInForce.FILL_OR_KILL), "59=4");
        assertValid(
                next().timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2099, 3, 4)),
                "59=6 432=20990304");
        long expiry = TimeUnit.MILLISECONDS.toNanos(
                Instant.parse("2099-03-04T05:06:07.089Z").toEpochMilli());
        assertValid(
                next().timeInForce(TimeInForce.GOOD_TILL_DATE).expireTime(expiry), "59=6 126=20990304-05:06:07.089");
        assertValid(next().timeInForce(TimeInForce.AT_THE_CLOSE), either("40=B 59=0", "40=2 59=7"));
        assertValid(next().market().timeInForce(TimeInForce.AT_THE_CLOSE), either("40=5 59=0", "40=1 59=7"));
    }

    @Test
    void everyInstructionPassesValidation() {
        logOn(broker.dialect());
        assertValid(next().instruction(Instruction.NOT_HELD), "18=1");
        assertValid(next().instruction(Instruction.HELD), "18=5");
        assertValid(next().instruction(Instruction.ADD_LIQUIDITY_ONLY), "18=6");
        assertValid(next().instruction(Instruction.DO_NOT_INCREASE), "18=E");
        assertValid(next().instruction(Instruction.DO_NOT_REDUCE), "18=F");
        assertValid(next().instruction(Instruction.ALL_OR_NONE), "18=G");
        assertValid(next().instruction(Instruction.NOT_HELD).instruction(Instruction.ALL_OR_NONE), List.of("18=1 G"));
    }

    @Test
    void everyInstrumentAndCapacityPassesValidation() {
        logOn(broker.dialect());
        assertValid(next().instrument(Equity.of("BRK", "B")), "55=BRK 65=B");
        assertValid(
                next().instrument(CALL).openClose(OpenClose.OPEN),
                "55=MSFT 167=OPT 202=400 77=O " + either("200=203501 205=19 201=1", "541=20350119 461=OCXXXX"));
        assertValid(
                next().instrument(PUT).openClose(OpenClose.CLOSE),
                "55=MSFT 167=OPT 202=12.5 77=C " + either("200=203502 205=09 201=0", "541=20350209 461=OPXXXX"));
        assertValid(next().capacity(Capacity.AGENCY), either("47=A", "528=A"));
        assertValid(next().capacity(Capacity.PRINCIPAL), either("47=P", "528=P"));
        assertValid(next().instrument(CALL).capacity(Capacity.CUSTOMER), either("204=0", "528=A"));
        assertValid(next().instrument(CALL).capacity(Capacity.FIRM), either("204=1", "528=P"));
        if (version.equals("FIX.4.4")) {
            assertValid(next().capacity(Capacity.RISKLESS_PRINCIPAL), "528=R");
            assertValid(next().instrument(CALL).capacity(Capacity.MARKET_MAKER), "528=P 529=5");
        }
    }

    @Test
    void theOtherFieldsAndTheBrokersOwnTagsPassValidation() {
        logOn(broker.dialect()
                .headerTag(115, "FUND")
                .headerTag(128, "ARCA")
                .logonTag(383, "4096")
                .orderTag(15, "USD"));
        assertValid(next().account("ACCT").destination("N"), "1=ACCT 100=N 115=FUND 128=ARCA 15=USD");
        assertValid(next().minQuantity(10).displayQuantity(20), "110=10 111=20");
        assertValid(next().displayQuantity(0), "111=0");
        assertValid(next().text("£5"), "58=£5");
        assertValid(next().tag(21, "3"), "21=3");
        if (version.equals("FIX.4.4")) {
            assertValid(
                    next().tag(453, "1").tag(448, "ABCD").tag(447, "C").tag(452, "1"), "453=1 448=ABCD 447=C 452=1");
        }
        assertThat(broker.received("A")).singleElement().asString().contains("|383=4096|", "|115=FUND|");
    }

    /** Shows that the other tests could fail. */
    @Test
    void aValueOutsideTheDictionaryRejectsTheOrder() {
        logOn(broker.dialect());
        router.send(order("A").tag(21, "9"));

        Rejected rejected = recorder.await(Rejected.class, "A");
        assertThat(rejected.reason().toString()).contains("(tag 21)");
        assertThat(rejected.order().status()).isEqualTo(OrderStatus.REJECTED);
        assertThat(broker.taken()).isEmpty();
    }

    private void fillReplaceAndCancel(NewOrder order) throws FieldNotFound {
        logOn(broker.dialect());
        router.send(order);
        assertThat(recorder.await(Accepted.class, "A").order().venueOrderId()).hasToString("V-A");
        broker.fill("A", 40, "25.25");
        assertThat(recorder.await(Fill.class, "A").order().leavesQuantity()).isEqualTo(60);

        router.send(replace("B", "A").quantity(200).price(Price.of("26")));
        assertThat(recorder.await(Replaced.class, "B").order().leavesQuantity()).isEqualTo(160);
        assertThat(broker.fieldsOf("B")).contains("35=G", "41=A", "37=V-A", "38=200", "44=26");
        broker.fill("B", 10, "26");
        assertThat(recorder.await(Fill.class, "B").order().averagePrice()).isEqualTo(Price.of("25.4"));

        router.send(cancel("C", "A").text("enough"));
        Order cancelled = recorder.await(Cancelled.class, "C").order();
        assertThat(broker.fieldsOf("C")).contains("35=F", "41=B", "37=V-A", "38=200", "58=enough");
        assertThat(cancelled.status()).isEqualTo(OrderStatus.CANCELLED);
        assertThat(cancelled.cumQuantity()).isEqualTo(50);

        router.send(order.clientOrderId("D"));
        recorder.await(Accepted.class, "D");
        broker.fill("D", 100, "25.5");
        assertThat(recorder.await(Fill.class, "D").order().status()).isEqualTo(OrderStatus.FILLED);

        router.close();
        assertThat(recorder.disconnects()).containsExactly(DisconnectCause.LOGGED_OUT);
        assertThat(broker.sent("5")).hasSize(1);
        assertThat(broker.rejects()).isEmpty();
    }

    private void assertValid(NewOrder order, String fields) {
        assertValid(order, List.of(fields.split(" ")));
    }

    /** Checks that the broker accepts the order with these fields, a replace that repeats them, and a cancel. */
    private void assertValid(NewOrder order, List<String> fields) {
        String id = order.clientOrderId().toString();
        assertAnswered(order, Accepted.class);
        assertThat(broker.fieldsOf(id)).containsAll(fields);
        assertAnswered(replace(id + "R", id).quantity(300), Replaced.class);
        assertThat(broker.fieldsOf(id + "R"))
                .contains("38=300")
                .containsAll(fields.stream()
                        .filter(field -> !field.matches("(38|58)=.*"))
                        .toList());
        assertAnswered(cancel(id + "C", id), Cancelled.class);
    }

    private void assertAnswered(Request request, Class<? extends OrderEvent> answer) {
        String id = request.clientOrderId().toString();
        router.check(request);
        router.send(request);
        OrderEvent event = recorder.await(OrderEvent.class, id);
        assertThat(broker.rejects()).isEmpty();
        assertThat(event).isInstanceOf(answer);
    }

    private NewOrder next() {
        return order("N" + ++lastId);
    }

    private String either(String fix42, String fix44) {
        return version.equals("FIX.4.2") ? fix42 : fix44;
    }

    private void logOn(PlainFix dialect) {
        router = LiveFixtures.router()
                .journal(new InMemoryJournal())
                .session(LiveFixtures.session("broker", dialect, "127.0.0.1:" + acceptor.port()))
                .listener(recorder)
                .start();
        Await.logon(router);
    }
}
