package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UtpTradingTest extends UtpTestBase {
    private static final String SENDER = " 'ABC':5 'DESK':5 0:5 'ACCT':10 ";

    @Test
    void anOrderIsAcknowledgedFilledCorrectedAndBusted() throws IOException {
        BinaryClient client = session("S1", PLAIN).send(d1(1, 100, 1025, BUY));
        client.expect("0091 56:2 1:4 2496000001:4" + TIME + WHO + id(1) + "'1' 0:2");
        assertThat(mock.fill(name(1), 40)).isEqualTo("2496000003");
        client.expect("0081 116:2 2:4 2496000001:4" + TIME + "60:4 40:4 10250000:4 '6' '1' '2' 'N' 'ABC':5 'DESK':5 0:5"
                + " 'ANON':5 '0':5 0:6 '2':6 '2496000003' 'ACCT':10 '2496000003'" + id(1));
        mock.correct("2496000003", 30, Price.of("10.2"));
        client.expect("0101 96:2 3:4 2496000001:4" + TIME + "30:4 10200000:4 '6' '2' 'ABC':5 'DESK':5 'ANON':5 '0':5"
                + " '2496000004' '2496000003' 'ACCT':10" + id(1) + "0:3");
        client.send(f1(2, 1, 0, 0)).expect("00a1 56:2 4:4 0:4" + TIME + WHO + id(2) + "0:3");
        client.expect("00d1 56:2 5:4 0:4" + TIME + "00" + WHO + id(1) + "0:2");
        mock.bust("2496000003");
        client.expect("0101 96:2 6:4 ?:8 30:4 10200000:4 '6' '1' ?:30 '2496000004' 'ACCT':10" + id(1));
        client.send(f1(3, 1, 0, 0))
                .expect("00f1 116:2 7:4 0:4" + TIME + "0:2 '2'" + WHO + id(3) + id(1)
                        + "'R107: Too Late to Cancel':40 0:3");
        client.send(f1(4, 99, 0, 0)).expect(reject(1, 2));
    }

    @Test
    void theVerboseFillDescribesTheOrder() throws IOException {
        BinaryClient client = session("S1", "00c1 0:30 '0' '0'")
                .send(d1(1, 100, 1025, BUY).replace("IBM", "BRK B"))
                .expect(ack(1));
        mock.fill(name(1), 100);
        client.expect("00c1 216:2 2:4 2496000001:4" + TIME + TIME
                + "100:4 10250000:4 100:4 0:4 0:4 0:4 '6020' '2012' 'N2A' 00 'N'"
                + " 'ABC':5 'DESK':5 0:5 0:5 'ANON':5 '0':5 0:6 '2':6 '2496000003' '2496000003' 'ACCT':10 'BRK B':11"
                + id(1) + "0:17 'R128: Fill':40 0:2");
    }

    @Test
    void aFillHasTheFinestScaleThatHoldsItsPrice() throws IOException {
        BinaryClient client = session("S1", PLAIN).send(d1(1, 100, 1000, BUY)).expect(ack(1));
        mock.fill(name(1), 1, Price.of("4294.96"));
        mock.fill(name(1), 1, Price.of("4294.97"));
        mock.fill(name(1), 1, Price.of("999999.99"));
        client.expect("0081 ?:22 4294960000:4 '6'")
                .expect("0081 ?:22 42949700:4 '4'")
                .expect("0081 ?:22 999999990:4 '3'");
        assertThatThrownBy(() -> mock.fill(name(1), 1, Price.of("1.0000001"))).hasMessageContaining("cannot carry");
    }

    @Test
    void everyVariantIsRead() throws IOException {
        BinaryClient client = session("S1", PLAIN);
        String terms = " '2' 'IBM':11" + letters(BUY) + SENDER;
        client.send("0042 96:2 1:4 100:4 0:4 1000:4 0:12" + terms + id(1) + "0:3")
                .expect(ack(1));
        client.send("0043 100:2 2:4 100:4 0:4 1000:4 0:12" + terms + id(2) + "'MPID' 'N' 0:2")
                .expect(ack(2));
        client.send("0044 104:2 3:4 100:4 0:4 1000:4 0:16" + terms + id(3) + "'MPID' 'O' 0:2")
                .expect(ack(3));
        terms = " '2' 0:11" + letters(".D120P.") + SENDER;
        client.send("0072 116:2 4:4 0:4 200:4 0:4 1001:4 0:12" + terms + id(4) + id(3) + "0:2")
                .expect("00b1")
                .expect("00e1");
        client.send("0073 120:2 5:4 0:4 300:4 0:4 1002:4 0:12" + terms + id(5) + id(4) + "'MPID' 'N' 00")
                .expect("00b1")
                .expect("00e1");
        client.send("0074 124:2 6:4 0:4 400:4 0:4 1003:4 0:16" + terms + id(6) + id(5) + "'MPID' 'O' 00")
                .expect("00b1")
                .expect("00e1");
        MockOrder order = mock.awaitOrder(name(3), WAIT);
        assertThat(order.quantity()).isEqualTo(400);
        assertThat(order.price()).isEqualTo(Price.of("10.03"));
        assertThat(order.fields())
                .containsEntry("RoutingInstruction", "D")
                .containsEntry("OrderCapacity", "P")
                .containsEntry("SelfTradeType", "O");
    }

    @Test
    void replacedIsSentOnlyIfTheReplacementRests() throws IOException {
        mock.addLiquidity(IBM, Side.SELL, 50, Price.of("10.50"));
        BinaryClient client = session("S1", PLAIN).send(d1(1, 100, 1000, BUY)).expect(ack(1));
        client.send(g1(2, 1, 200, 1010)).expect("00b1 56:2 2:4 0:4" + TIME + WHO + id(2) + "0:3");
        client.expect("00e1 60:2 3:4 2496000003:4" + TIME + "0:4 00" + WHO + id(2) + "0:2");
        client.send(g1(3, 2, 200, 1050))
                .expect("00b1")
                .expect("0081 116:2 ?:12 150:4 50:4 10500000:4 '611' ?:68" + id(3));
        client.send(g1(4, 3, 50, 1050)).expect(reject(0, 3));
        client.send(g1(5, 2, 300, 1050)).expect(reject(3, 3));
        expectViolation("current client id");
    }

    @Test
    void cancelToReduceKeepsTheOrdersIdButIsNotOnPillar() throws IOException {
        BinaryClient client = session("S1", PLAIN).send(d1(1, 500, 1000, BUY)).expect(ack(1));
        client.send(f1(2, 1, 200, 300)).expect(reject(4035, 2));
        expectViolation("not supported");
        mock.utpDirect().migratedToPillar(false);
        client.send(f1(3, 1, 200, 0)).expect(reject(3002, 2));
        expectViolation("required");
        client.send(f1(4, 1, 200, 300)).expect("00a1 56:2 ?:12" + WHO + id(4));
        client.expect("00e1 60:2 ?:12 300:4 01" + WHO + id(4) + "0:2");
        mock.fill(name(1), 100);
        client.expect("0081 116:2 ?:12 200:4 ?:79" + id(1));
        client.send(f1(5, 1, 0, 0)).expect("00a1").expect(out(1, 0));
    }

    /** Orders 1 to 3 are day, opening and closing on one connection; 4 to 6 the same on another; 7 another firm's. */
    @ParameterizedTest
    @CsvSource({"1,1 2,false", "3,1 4,false", "5,2 3 5 6,false", "6,1 4,false", "7,1 4,true", "8,'',true", "9,'',false"
    })
    void eachBulkCodeHasItsScope(int code, String cancelled, boolean blocked) throws IOException {
        List<BinaryClient> clients = List.of(session("S1", "00a2 0:30 '0' '0'"), session("S2", PLAIN));
        for (int i = 0; i < 6; i++) {
            clients.get(i / 3)
                    .send(d1(
                            i + 1, 100, 1000, List.of(BUY, ".122A..", ".1B0A..").get(i % 3)))
                    .expect(ack(i + 1));
        }
        clients.get(0).send(d1(7, 100, 1000, BUY).replace("ABC", "XYZ")).expect("0091");
        clients.get(0).send(bulk(8, code)).expect("00a2 56:2 5:4 0:4" + TIME + WHO + id(8) + "'4' 0:2");
        for (int i = 1; i <= 6; i++) {
            if (cancelled.contains(Integer.toString(i))) {
                clients.get((i - 1) / 3).expect(out(i, 6));
            }
        }
        expectQuiet(clients.get(0));
        clients.get(1).send(d1(9, 100, 1000, BUY)).expect(blocked ? reject(97, 1) : ack(9));
        assertThat(mock.utpDirect().isBlocked("ABC")).isEqualTo(blocked);
        clients.get(1).send(bulk(10, 9)).send(d1(11, 100, 1000, BUY)).expect(ack(11));
    }

    @Test
    void aReservedBulkCodeAndARepeatedIdAreRejected() throws IOException {
        session("S1", PLAIN).send(bulk(1, 2)).expect(reject(3000, 4));
        expectViolation("Invalid Bulk Cancel");
        session("S2", PLAIN).send(d1(1, 100, 1000, BUY)).expect(reject(3, 1));
        expectViolation("Duplicate");
    }

    @ParameterizedTest
    @CsvSource({"N,2", "O,1"})
    void selfTradePreventionCancelsOneOfTheTwo(String type, int cancelled) throws IOException {
        BinaryClient client = session("S1", PLAIN);
        client.send(
                "0043 100:2 1:4 100:4 0:4 1000:4 0:12 '2' 'IBM':11" + letters(BUY) + SENDER + id(1) + "'MPID' 'N' 0:2");
        client.send("0043 100:2 2:4 100:4 0:4 1000:4 0:12 '2' 'IBM':11" + letters(SELL) + SENDER + id(2) + "'MPID"
                + type + "' 0:2");
        expectQuiet(client.expect(ack(1)).expect(ack(2)).expect(out(cancelled, 4)));
        assertThat(mock.executions()).isEmpty();
    }

    @Test
    void eachUnaskedCancelSaysWhy() throws IOException {
        BinaryClient client = session("S1", PLAIN)
                .send(d1(1, 100, 1000, ".123A.."))
                .expect(ack(1))
                .expect(out(1, 1));
        client.send(d1(2, 100, 1000, SELL)).expect(ack(2));
        client.send(d1(3, 100, 1000, ".120AA.")).expect(ack(3)).expect(out(3, 5));
        client.send("0042 96:2 4:4 300:4 0:4 1000:4 0:4 200:4 0:4 '2' 'IBM':11" + letters(".123AS.") + SENDER + id(4)
                + "0:3");
        client.expect(ack(4)).expect(out(4, 1));
        mock.utpDirect().doneForDay();
        client.expect(out(2, 3));
        mock.rejectNext("R079: Symbol Halted");
        client.send(d1(5, 100, 1000, BUY)).expect(reject(3, 1) + WHO + id(5) + id(5) + "'R079: Symbol Halted':40");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aReplenishedReserveOrderIsAcknowledgedAgainToSubscribers(int subscribed) throws IOException {
        BinaryClient client = session("S1", "0:32 '0' '" + subscribed + "'");
        client.send("0041 84:2 1:4 500:4 100:4 1000:4 '2' 'IBM':11" + letters(".120A.Y") + SENDER + id(1) + "0:3")
                .expect(ack(1));
        mock.fill(name(1), 60);
        mock.fill(name(1), 40);
        mock.utpDirect().renumber(name(1));
        client.expect("0081").expect("0081");
        if (subscribed == 1) {
            client.expect("0091 56:2 4:4 2496000005:4" + TIME + WHO + id(1) + "'5' 0:2")
                    .expect("0091 56:2 5:4 2496000006:4");
        }
        expectQuiet(client);
    }
}
