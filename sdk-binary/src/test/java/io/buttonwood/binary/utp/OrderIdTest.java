package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.cancel;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.session.spi.Text;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderIdTest {
    @ParameterizedTest
    @CsvSource({
        "ABC, 0, ABC 0001/01042027",
        "AB, 9998, AB 9999/01042027",
        "AB, 9999, AC 0001/01042027",
        "ZZ, 9999, AAA 0001/01042027",
        "HMP, 9999, HMR 0001/01042027",
        "ZYW, 9999, ZZA 0001/01042027",
        "ZZY, 9999, AA 0001/01042027"
    })
    void theGeneratorMovesToTheNextCodeThatIsNotReserved(String first, long previous, String expected) {
        Text id = new Text();
        assertThat(UTP.firstBranchCode(first).newEncoder().generateId(id, previous, 0, 20270104))
                .isGreaterThan(previous);
        assertThat(id).hasToString(expected);
    }

    @Test
    void theGeneratorStopsRatherThanRepeat() {
        assertThatThrownBy(() -> UTP.newEncoder().generateId(new Text(), (676 + 17_576) * 9_999L, 0, 20270104))
                .hasMessageContaining("the day's ids are all used");
    }

    @Test
    void idsGoOnAfterARestartPassOverGivenOnesAndStartAgainEachDay() {
        UtpHarness utp = new UtpHarness(UTP).loggedOn();
        utp.send(order(), order().clientOrderId(UtpFrames.id(2)));
        utp.restart(UTP);
        utp.receive(UtpFrames.logon(2));
        utp.send(order());
        assertThat(utp.router.lastSentId()).hasToString("ABC 0003/01042027");
        utp.reconnectAfter(Duration.ofDays(1).toMillis());
        assertThat(utp.takeSent()).containsExactly("logon 0");
        utp.receive(UtpFrames.logon(0));
        utp.send(order());
        assertThat(utp.router.lastSentId()).hasToString("ABC 0001/01052027");
    }

    @Test
    void loginsOfOneFirmStartAtDifferentCodesByDefault() {
        assertThat(IntStream.range(0, 100).mapToObj(i -> {
                    Text id = new Text();
                    UtpDirect.nyse().senderCompId("FIRM" + i).newEncoder().generateId(id, 0, 0, 20270104);
                    return id.toString();
                }))
                .allMatch(id -> id.matches("[A-Z]{3} 0001/01042027"))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "A1, must be 2 or 3 capitals",
        "A 0001/01042027, must be 2 or 3 capitals",
        "ABCD 0001/01042027, must be 2 or 3 capitals",
        "abc 0001/01042027, must be 2 or 3 capitals",
        "AB1 0001/01042027, must be 2 or 3 capitals",
        "ABC 0000/01042027, must be 2 or 3 capitals",
        "ABC 001/01042027, must be 2 or 3 capitals",
        "ABC 0001-01042027, must be 2 or 3 capitals",
        "ABC 0001/20270104, must end with today's date (01042027)",
        "AB 0001/01032027, must end with today's date (01042027)"
    })
    void anIllFormedIdIsRefused(String id, String rule) {
        UtpHarness utp = new UtpHarness(UTP).loggedOn();
        assertThatThrownBy(() -> utp.send(order().clientOrderId(id)))
                .hasMessageStartingWith("utp-direct: clientOrderId \"" + id + "\" " + rule);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HMQ", "YYY", "RRR", "ZZZ", "TTT", "QQQ", "ZYY", "ZYZ", "ZYX"})
    void aReservedCodeIsRefused(String code) {
        assertThatThrownBy(() -> UTP.check(cancel(1).clientOrderId(code + " 0001/01042027")))
                .hasMessageContaining("reserved");
        assertThatThrownBy(() -> UTP.firstBranchCode(code)).hasMessageContaining(code);
    }
}
