package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MmSessionTest extends MmTestBase {
    private static final String END = "'s' 00 60:2 -1:4 0:52";

    @Test
    void aLogonBringsTheTableAndLaterAdditions() throws IOException {
        BinaryClient client = open().send(logon("S1", 0, 0)).expect("'L' 00 20:2 0:4 40000008:4 3:2 'S1':5 00");
        client.expect("'s' 00 60:2 40000001:4 0:6 'MSFT':8 '20991218' '1' '400.00':10 'MSFT':6 0:8 1:4 00");
        for (int group : new int[] {1, 1, 1, 2, 2, 3, 3}) {
            client.expect("'s' 00 60:2 ?:51 " + group + ":4");
        }
        client.expect(END);
        mm.listSeries("BRK.B", 9, List.of((Option) Instrument.parse("BRKB270115P00012125")));
        client.expect("'s' 00 60:2 40000009:4 0:6 'BRK.B':8 '20270115' '0' '12.125':10 'BRKB':6 0:8 9:4 00")
                .expect(END);
        assertThat(mock.sessionKeys()).hasToString("{senderCompId=USER1, marketMakerId=MM01}");
    }

    @Test
    void aSeriesRequestResumesStopsOrIsRejected() throws IOException {
        BinaryClient client = session("S1")
                .send("'S' 00 8:2 40000007:4")
                .expect("'s' 00 60:2 40000008:4")
                .expect(END);
        expectQuiet(client.send("'S' 00 8:2 -1:4"));
        mm.listSeries("MSFT", 1, List.of((Option) Instrument.parse("MSFT270115C00400000")));
        expectQuiet(client);
        client.send("'S' 00 8:2 30000001:4")
                .expect("'l' 00 60:2 0:8 40000009:4 10:2")
                .expectClosed();
        expectViolation("today's range");
    }

    @Test
    void aLargeTableArrivesWholeAndInOrder() throws IOException {
        mm.clearSeries();
        mm.listSeries(
                "X",
                1,
                IntStream.rangeClosed(1, 12_000)
                        .mapToObj(i -> Option.of("X", CALL.expiry(), PutCall.CALL, i * Price.ONE))
                        .toList());
        BinaryClient client = open().send(logon("S1", 0, 0)).expect("'L' 00 20:2 0:4 40012000:4");
        for (int i = 0; i < 12_000; i++) {
            assertThat(ByteBuffer.wrap(client.read()).getInt(4)).isEqualTo(FIRST + i);
        }
        client.expect(END);
    }

    @Test
    void aListingThatFailsChangesNothing() {
        Option fresh = (Option) Instrument.parse("MSFT270115C00400000");
        assertThatThrownBy(() -> mm.listSeries("MSFT", 1, List.of(fresh, CALL))).hasMessageContaining("already listed");
        assertThatThrownBy(() -> mm.listSeries("MSFT", 2, List.of(fresh))).hasMessageContaining("belongs to SPY");
        assertThatThrownBy(() -> mm.seriesIndex(fresh)).hasMessageContaining("not listed");
        assertThat(mm.series()).hasSize(8).startsWith(CALL);
        assertThatThrownBy(mock::utpDirect).hasMessageContaining("speaks mm-direct");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "'L' 00 20:2 1:4 0:4 3:2 'S2':5 00, 0:4 40000008:4 3:2",
                "'L' 00 20:2 0:4 50000001:4 3:2 'S2':5 00, 0:4 40000008:4 10:2",
                "'L' 00 20:2 0:4 40000009:4 3:2 'S2':5 00, 0:4 40000008:4 4:2",
                "'L' 00 20:2 0:4 0:4 4:2 'S2':5 00, ?:8 6:2",
                "'L' 00 20:2 0:4 0:4 3:2 'S1':5 00, ?:8 7:2",
                "'L' 00 20:2 0:4 0:4 3:2 0:5 00, ?:8 19:2",
                "'L' 00 19:2, -1:4 -1:4 17:2",
                "'0' 00 4:2, -1:4 -1:4 18:2"
            })
    void aBadLogonIsRejectedWithItsReason(String logon, String answer) throws IOException {
        session("S1");
        open().send(logon).expect("'l' 00 60:2 0:4 " + answer).expectClosed();
        expectViolation(logon.contains("20:2") ? "L|" : "length");
    }

    @Test
    void aDisabledLoginIsRejected() throws IOException {
        mm.allowLogon("S1", false);
        open().send(logon("S1", 0, 0))
                .expect("'l' 00 60:2 ?:12 8:2 'Client session disabled':40 0:2")
                .expectClosed();
    }

    @Test
    void silenceBringsATestRequestAndThenADisconnect() throws IOException {
        BinaryClient client = session("S1");
        expectQuiet(client.send("'0' 00 4:2"));
        advance(Duration.ofSeconds(5));
        client.expect("'1' 00 4:2");
        advance(Duration.ofSeconds(5));
        client.expectClosed();
    }

    @Test
    void aLogonReplaysExecutionsButQuotingStaysOff() throws IOException {
        BinaryClient client = session("S1").send(bulk(1, bid(FIRST, 500, 10))).expect(ack(1));
        String execId = mm.fill("M01", CALL, Side.BUY, 1);
        mock.loseNextMessage();
        mm.fill("M01", CALL, Side.BUY, 2);
        mock.dropLine();
        client.expect("'f' 00 48:2 1:4").expectClosed();
        mock.bust(execId);
        client = open().send(logon("S1", 1, FIRST + 7))
                .expect("'L'")
                .expect("'f' 00 48:2 2:4")
                .expect("'C' 00 40:2 3:4")
                .expect(END);
        assertThat(mm.quotes()).isEmpty();
        client.send(bulk(2, bid(FIRST, 500, 10))).expect(rejection(2, 31));
        client.send(risk(50, "MSFT", 1, "T"))
                .expect(riskAck(0))
                .send(bulk(3, bid(FIRST, 500, 10)))
                .expect(ack(3))
                .hangUp();
        expectQuiet(open().send(logon("S1", -1, -1)).expect("'L'"));
    }

    @Test
    void aNewDayMovesTheIndexesAndEnablesQuoting() throws IOException {
        BinaryClient client = session("S1").send(bulk(1, bid(FIRST, 500, 10))).expect(ack(1));
        advance(Duration.ofHours(14));
        client.expectClosed();
        assertThat(mm.seriesIndex(CALL)).isEqualTo(50_000_001);
        session("S1").send(bulk(1, bid(50_000_001, 500, 10))).expect(ack(1));
    }
}
