package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.session.ConfigurationException;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.SessionKeys;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
    @Test
    void everyKeyReachesTheDialect() {
        UtpHarness utp = new UtpHarness(load("""
                firm: WXY1, cancelOnDisconnect: true, verboseFills: true, unsolicitedAcks: true, heartbeatSeconds: 5,
                firstBranchCode: XY, capacity: principal, roundLot: 10, roundLots: {BRK.A: 1}, skipReplayAt: 0/0,
                unmigratedSymbols: "GE, BRK.B", skipNumbers: false, reduceKeepsId: false, acceptGaps: false""")).open();
        byte[] logon = utp.socket().take();
        assertThat(logon)
                .isEqualTo(
                        bytes(
                                "0021 003C 00000000 FFFFFFFF 'ME':12 0021 0141 0091 00D1 00B1 00E1 00A2 0101 00C1 00F1 '':12 '11' 0000"));
        assertThat(utp.dialect.heartbeats().interval()).hasSeconds(5);
        utp.receive(HexFormat.of().formatHex(logon));
        assertThat(new UtpMessage()
                        .wrap(Frames.raw(utp.encode(order("displayQuantity=10"))))
                        .fields())
                .containsEntry("OnBehalfOfCompID", "WXY1")
                .containsEntry("OrderCapacity", "P")
                .containsEntry("ClientOrderID", "XY 0001/01042027");
        utp.send(order("instrument=BRK.A displayQuantity=3"), order("instrument=BRK.B instructions=RETAIL"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            verboseFills: true              ; firm
            firm: abcd                      ; firm must be 1 to 5 capital letters
            firm: A, capacity: CUSTOMER     ; capacity must be AGENCY
            firm: A, capacity: nobody       ; capacity must be AGENCY
            firm: A, firstBranchCode: A     ; firstBranchCode must be 2 or 3
            firm: A, heartbeatSeconds: 61   ; from 1 to 60
            firm: A, roundLot: 0            ; above zero
            firm: A, roundLots: {GE: x}     ; whole number
            firm: A, unmigratedSymbols: ge  ; must be a symbol in capitals
            firm: A, skipReplayAt: true     ; such as 12/40
            """)
    void aBadKeyIsNamed(String keys, String complaint) {
        assertThatThrownBy(() -> load(keys))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aSetterLeavesTheOriginalAsItWas() {
        UtpDirect original = UtpDirect.nyse().senderCompId("ME");
        assertThat(original.firm("A").login()).isEqualTo("ME");
        assertThatThrownBy(original::login).hasMessage("firm is required");
    }

    private static UtpDirect load(String keys) {
        return (UtpDirect) SessionKeys.session("dialect: utp-direct, senderCompId: ME, " + keys)
                .dialect();
    }
}
