package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.cancel;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.binary.utp.UtpHarness.replace;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.Price;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes of each request, worked out from the tables. */
class RequestLayoutTest {
    private static final String NAMES = " instrument=BRK.B trader=DESK1 clearingFirm=CLR account=ACCOUNT789 ";

    private final UtpHarness utp = new UtpHarness(UTP.unmigratedSymbols(List.of(Instrument.parse("GE")))).loggedOn();

    @Test
    void theLogonAsksForBulkCancelAcksAndShortFills() {
        assertThat(new UtpHarness(UTP).open().socket().take()).isEqualTo(bytes("""
                0021 003C 00000000 00000000 'FIRM1':12
                0021 0141 0091 00D1 00B1 00E1 00A2 0101 0081 00F1 '':12 '0' '0' 0000"""));
    }

    @Test
    void theLogonCarriesEachSubscription() {
        UtpDirect dialect = UTP.verboseFills(true).cancelOnDisconnect(true).unsolicitedAcks(true);
        assertThat(new UtpHarness(dialect).open().socket().take()).isEqualTo(bytes("""
                0021 003C 00000000 00000000 'FIRM1':12
                0021 0141 0091 00D1 00B1 00E1 00A2 0101 00C1 00F1 '':12 '1' '1' 0000"""));
    }

    @Test
    void aPlainOrderIsD1AndItsReplaceG1() {
        assertThat(utp.encode(
                        order(NAMES + "side=SELL_SHORT price=412.07 displayQuantity=200 instructions=DO_NOT_ROUTE")))
                .isEqualTo(bytes("""
                        0041 0054 00000001 000003E8 000000C8 0000A0F7 '2' 'BRK B':11 00 '5' '2' '0' 'A' 'D' 'Y'
                        'ABCD':5 'DESK1' 'CLR':5 'ACCOUNT789' 'ABC 0001/01042027' 000000"""));
        assertThat(utp.encode(replace(1).quantity(2000).price(Price.of("13.5"))))
                .isEqualTo(bytes("""
                0071 0068 00000002 00000000 000007D0 000000C8 00000087 '1' 'BRK B':11 00 'D' '5' '2' '0' 'A' 'Y'
                'ABCD':5 'DESK1' 'CLR':5 'ACCOUNT789' 'ABC 0002/01042027' 'ABC 0001/01042027' 0000"""));
    }

    @Test
    void aRetailOrderIsD2AndItsReplaceG2AndTheOffsetSharesThePricesScale() {
        assertThat(utp.encode(order(NAMES + "pegOffset=0.002 instructions=RETAIL_PROVIDER capacity=PRINCIPAL")))
                .isEqualTo(bytes("""
                        0042 0060 00000001 000003E8 00000000 00002710 00000002 00000000 00000000
                        '3' 'BRK B':11 00 '1' '2' '0' 'P' 'R' 00
                        'ABCD':5 'DESK1' 'CLR':5 'ACCOUNT789' 'ABC 0001/01042027' 000000"""));
        assertThat(utp.encode(replace(1).pegOffset(0))).isEqualTo(bytes("""
                0072 0074 00000002 00000000 000003E8 00000000 0000000A 00000000 00000000 00000001
                '0' 'BRK B':11 00 'R' '1' '2' '0' 'P' 00
                'ABCD':5 'DESK1' 'CLR':5 'ACCOUNT789' 'ABC 0002/01042027' 'ABC 0001/01042027' 0000"""));
    }

    @Test
    void selfTradePreventionIsD3AndItsReplaceG3() {
        assertThat(utp.encode(
                        order(NAMES + "selfTradePrevention=CANCEL_OLDEST selfTradeId=MPID instructions=AUTO_EXECUTE")))
                .isEqualTo(bytes("""
                        0043 0064 00000001 000003E8 00000000 0000000A 00000000 00000000 00000000
                        '0' 'BRK B':11 00 '1' '2' '0' 'A' '7' 00
                        'ABCD':5 'DESK1' 'CLR':5 'ACCOUNT789' 'ABC 0001/01042027' 'MPID' 'O' 0000"""));
        assertThat(utp.encode(replace(1).price(Price.of("0.1234")))).isEqualTo(bytes("""
                0073 0078 00000002 00000000 000003E8 00000000 000004D2 00000000 00000000 00000000
                '4' 'BRK B':11 00 '7' '1' '2' '0' 'A' 00
                'ABCD':5 'DESK1' 'CLR':5 'ACCOUNT789' 'ABC 0002/01042027' 'ABC 0001/01042027' 'MPID' 'O' 00"""));
    }

    @Test
    void aMidpointOrderIsD4AndItsReplaceG4() {
        assertThat(utp.encode(order(NAMES + "peg=MIDPOINT minTriggerQuantity=300 instructions=ADD_LIQUIDITY_ONLY")))
                .isEqualTo(bytes("""
                        0044 0068 00000001 000003E8 00000000 0000000A 00000000 00000000 00000000 0000012C
                        '0' 'BRK B':11 'M' '1' '2' '0' 'A' 'A' 00
                        'ABCD':5 'DESK1' 'CLR':5 'ACCOUNT789' 'ABC 0001/01042027' '':4 00 0000"""));
        assertThat(utp.encode(replace(1).minTriggerQuantity(0))).isEqualTo(bytes("""
                0074 007C 00000002 00000000 000003E8 00000000 0000000A 00000000 00000000 00000004 00000000
                '0' 'BRK B':11 'M' 'A' '1' '2' '0' 'A' 00
                'ABCD':5 'DESK1' 'CLR':5 'ACCOUNT789' 'ABC 0002/01042027' 'ABC 0001/01042027' '':4 00 00"""));
    }

    @Test
    void aCancelIsF1AndNamesThePreviousIdOfTheChain() {
        utp.send(order(NAMES), replace(1).quantity(500));
        assertThat(utp.encode(cancel(1))).isEqualTo(bytes("""
                0061 005C 00000003 00000000 000001F4 00000000 00000000 'BRK B':11 '1'
                'ABCD':5 'DESK1' 'ACCOUNT789' 'ABC 0003/01042027' 'ABC 0002/01042027' 0000"""));
    }

    @Test
    void aReductionIsF1WithBothQuantities() {
        utp.send(order("instrument=GE"));
        utp.receive(UtpFrames.fill(1, 1, 100, 900));
        assertThat(utp.encode(replace(1).quantity(700).reduceOnly(true))).isEqualTo(bytes("""
                0061 005C 00000002 00000000 000003E8 0000012C 00000258 'GE':11 '1'
                'ABCD':5 '':5 '':10 'ABC 0002/01042027' 'ABC 0001/01042027' 0000"""));
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 2"})
    void aReducedOrderKeepsItsIdUnlessSetOtherwise(boolean keeps, int name) {
        UtpHarness old = new UtpHarness(UTP.allSymbolsUnmigrated().reduceKeepsId(keeps)).loggedOn();
        old.send(order(), replace(1).quantity(700).reduceOnly(true));
        assertThat(old.encode(cancel(1))).endsWith(bytes("'" + UtpFrames.id(name) + "' 0000"));
    }

    @Test
    void aReductionIsRefusedOnPillarOrIfItLeavesNothing() {
        utp.send(order(), order("instrument=GE"));
        utp.receive(UtpFrames.fill(1, 2, 100, 900));
        assertThatThrownBy(() -> utp.send(replace(1).quantity(700).reduceOnly(true)))
                .hasMessageStartingWith("utp-direct: reduceOnly \"true\" is not supported on Pillar");
        assertThatThrownBy(() -> utp.send(replace(2).quantity(100).reduceOnly(true)))
                .hasMessageContaining("quantity \"100\" must be above what is filled");
    }

    @Test
    void eachBulkCodeIsF2AndEveryOtherCombinationIsRefused() {
        Map<String, String> codes = Map.of(
                "CANCEL SESSION ALL_BUT_CLOSING", "01",
                "CANCEL FIRM ALL_BUT_AUCTION", "03",
                "CANCEL FIRM AUCTION", "05",
                "CANCEL FIRM DAY", "06",
                "CANCEL_AND_BLOCK FIRM ALL_BUT_AUCTION", "07",
                "BLOCK FIRM ALL", "08",
                "UNBLOCK FIRM ALL", "09");
        int sent = 0;
        for (MassCancel.Action action : MassCancel.Action.values()) {
            for (MassCancel.Scope scope : MassCancel.Scope.values()) {
                for (MassCancel.Selection selection : MassCancel.Selection.values()) {
                    MassCancel request =
                            new MassCancel().action(action).scope(scope).selection(selection);
                    String code = codes.get(action + " " + scope + " " + selection);
                    if (code == null) {
                        assertThatThrownBy(() -> utp.send(request))
                                .hasMessageMatching("utp-direct: (scope|selection) .* must be .*");
                    } else {
                        sent++;
                        assertThat(utp.encode(request))
                                .isEqualTo(bytes("0062 0060 %08X '':16 '':11 00 'ABCD':5 '':5 '':10 '%s' '':17 %s '':5"
                                        .formatted(sent, UtpFrames.id(sent), code)));
                    }
                }
            }
        }
        assertThat(sent).isEqualTo(7);
    }
}
