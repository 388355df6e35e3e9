package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.cancel;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.binary.utp.UtpHarness.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.support.venue.Frames;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 8 and appendix B. GE is unmigrated, and every other symbol is on Pillar. */
class OrderTypesTest {
    private final UtpHarness utp = new UtpHarness(
                    UTP.unmigratedSymbols(List.of(Instrument.parse("GE"))).roundLot(Instrument.parse("NVR"), 10))
            .loggedOn();

    /** The codes are ExecInst, Side, OrderType, TimeInForce, OrderCapacity, RoutingInstruction and DOTReserve. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            market           ; 1; .110A..; ; MKT
            limit, day       ; 1; .120A..; Price=10 PriceScale=0; side=BUY
            sell             ; 1; .220R..; ; side=SELL capacity=RISKLESS_PRINCIPAL
            short            ; 1; .510Q..; ; MKT side=SELL_SHORT capacity=ERROR_ACCOUNT
            short exempt     ; 1; .620A..; ; side=SELL_SHORT_EXEMPT
            IOC              ; 1; .123A..; ; IOC
            auto execution   ; 1; .120A7.; ; instructions=AUTO_EXECUTE
            minimum size     ; 2; .123AS.; MinimumTradeSize=200 StatusIndicators=0; IOC DNR minQuantity=200
            zero minimum     ; 2; .123AS.; MinimumTradeSize=0 StatusIndicators=2; IOC DNR minQuantity=0
            minimum fill     ; 4; .123AS.; MinimumTriggerVol=200; IOC DNR minTriggerQuantity=200
            old minimum size ; 2; .123A..; MinimumTradeSize=7; OLD IOC minQuantity=7
            block reserve    ; 1; .120A.Y; MaxFloorQty=300; displayQuantity=300
            small round lot  ; 1; .120A7Y; MaxFloorQty=30; instrument=NVR displayQuantity=30 instructions=AUTO_EXECUTE
            old reserve, all ; 1; .120A.Y; MaxFloorQty=150; OLD quantity=150 displayQuantity=150
            dark reserve     ; 1; .120A.Y; MaxFloorQty=0; displayQuantity=0
            dark, minimum    ; 2; .120A.Y; MinimumTradeSize=100; displayQuantity=0 minQuantity=100
            dark, trigger    ; 4; .120A.Y; MinimumTriggerVol=100; displayQuantity=0 minTriggerQuantity=100
            ISO, day         ; 1; .120AI.; ; ISO
            ISO, IOC         ; 1; .123AI.; ; ISO IOC
            old ISO, reserve ; 1; .120AIY; ; OLD ISO displayQuantity=100
            trade-at ISO     ; 1; y123A..; ; IOC instructions=TRADE_AT_SWEEP
            ISO ALO          ; 1; .120AL.; ; instructions=INTERMARKET_SWEEP,ADD_LIQUIDITY_ONLY
            SOC              ; 1; .123AS.; ; IOC DNR
            SOC, market      ; 1; .113AS.; ; MKT IOC DNR
            DNS              ; 1; .120AD.; ; DNR
            closing offset   ; 1; .120AC.; ; instructions=CLOSING_OFFSET quantity=25000000
            CO, at the close ; 1; .120AC.; ; instructions=CLOSING_OFFSET CLOSE
            market on open   ; 1; .112A..; ; MKT OPEN
            limit on open    ; 1; .122A..; OrderQty=25000000; OPEN quantity=25000000
            market on close  ; 1; .150A..; ; MKT CLOSE
            limit on close   ; 1; .1B0A..; ; CLOSE quantity=25000000
            RPI              ; 2; .120AR.; Price=10001 OffsetPrice=10 PriceScale=3; RPI price=10.001 pegOffset=0.01
            RPI, no offset   ; 2; .120AR.; StatusIndicators=1; RPI pegOffset=0
            RTO              ; 2; .123A1.; ; IOC instructions=RETAIL_ONLY
            old RTO, market  ; 2; .110A1.; ; OLD MKT instructions=RETAIL_ONLY
            old RTNR         ; 2; .123A2.; ; OLD IOC instructions=RETAIL,DO_NOT_ROUTE
            old RTR          ; 2; .120A3.; ; OLD instructions=RETAIL
            STP              ; 3; .150A..; SelfTradeType=N ClientID=X; MKT CLOSE STP
            STP, trigger     ; 4; .123AS.; SelfTradeType=N MinimumTriggerVol=100; IOC DNR STP minTriggerQuantity=100
            STP, dark trigger; 4; .120A.Y; MinimumTriggerVol=100; STP displayQuantity=0 minTriggerQuantity=100
            clearing number  ; 1; .120A..; ClearingFirm=0123; clearingFirm=0123
            no STP           ; 1; .120A..; ; selfTradePrevention=NONE
            MPL              ; 4; M120A..; ; MPL
            MPL, STP         ; 4; M120AD.; SelfTradeType=N; MPL DNR STP
            MPL, SOC         ; 4; M123AS.; MinimumTradeSize=100; MPL IOC DNR minQuantity=100
            old MPL, odd lot ; 4; M123A..; MinimumTriggerVol=5; OLD MPL IOC quantity=50 minTriggerQuantity=5
            ALO              ; 1; .120AA.; ; ALO
            ALO, on close    ; 1; .1B0AA.; ; ALO CLOSE
            old ALO, reserve ; 1; .120AAY; ; OLD ALO displayQuantity=100
            highest price    ; 1; .120A..; Price=99999999 PriceScale=2; instrument=BRK.A price=999999.99
            most shares      ; 1; .120A..; OrderQty=5000000; quantity=5000000
            old, more shares ; 1; .120A..; OrderQty=6500000; OLD quantity=6500000
            """)
    void eachOrderTypeGoesOutInTheSmallestVariant(String name, int variant, String codes, String others, String terms) {
        UtpMessage message = new UtpMessage().wrap(Frames.raw(utp.encode(expand(terms))));
        Map<String, Object> fields = message.fields();
        assertThat(message.typeCode()).isEqualTo(0x40 + variant);
        assertThat(Stream.of(
                                "ExecInst",
                                "Side",
                                "OrderType",
                                "TimeInForce",
                                "OrderCapacity",
                                "RoutingInstruction",
                                "DOTReserve")
                        .map(field -> fields.get(field).equals("")
                                ? "."
                                : fields.get(field).toString())
                        .collect(Collectors.joining()))
                .isEqualTo(codes);
        if (others != null) {
            assertThat(fields.entrySet().stream().map(Object::toString)).contains(others.split(" ", -1));
        }
    }

    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = ';', textBlock = """
            3000     ; orderType           ; orderType=STOP_LIMIT stopPrice=9
            3000     ; timeInForce         ; timeInForce=GOOD_TILL_CANCEL
            3000     ; timeInForce         ; timeInForce=FILL_OR_KILL
            3000     ; account             ; account=ELEVENCHARS
            3000     ; account             ; account=CAFÉ
            3000     ; trader              ; trader=SIXSIX
            3000     ; selfTradeId         ; selfTradeId=FIVE5
            3000     ; text                ; text=hello
            3000     ; destination         ; destination=ARCA
            3000     ; locateRequired      ; side=SELL_SHORT locateRequired=true
            3000     ; instructions        ; instructions=ALL_OR_NONE
            3000     ; instructions        ; instructions=INTERMARKET_SWEEP,DO_NOT_ROUTE
            3001     ; selfTradeId         ; selfTradePrevention=CANCEL_NEWEST
            3001     ; pegOffset           ; RPI
            3004     ; instrument          ; instrument=MSFT270115C00400000
            3004     ; instrument          ; instrument=ABCDEF.PRACL
            4001     ; instrument          ; instrument=AB1
            4009     ; quantity            ; quantity=5000001
            4009     ; quantity            ; CLOSE quantity=25000001
            4009     ; quantity            ; OLD quantity=4294967296
            4010     ; displayQuantity     ; OLD displayQuantity=150
            4010     ; displayQuantity     ; quantity=150 displayQuantity=150
            4011     ; displayQuantity     ; IOC DNR displayQuantity=100
            4011     ; displayQuantity     ; OLD instructions=CLOSING_OFFSET displayQuantity=100
            4012     ; price               ; price=1.001
            4012     ; price               ; price=0.12345
            4012     ; price               ; price=1000000
            4012     ; price               ; RPI pegOffset=0 price=0.1234
            4012     ; price               ; RPI pegOffset=0 instrument=BRK.A price=600000.001
            4014     ; capacity            ; capacity=CUSTOMER
            4017     ; clearingFirm        ; clearingFirm=A-B
            4017     ; clearingFirm        ; clearingFirm=ABCDEF
            4020     ; instructions        ; CLOSE instructions=DO_NOT_REDUCE
            4023     ; instructions        ; MKT CLOSE DNR
            4024     ; instructions        ; OPEN DNR
            4025     ; instructions        ; MKT ISO
            4026     ; instructions        ; OPEN ISO
            4027     ; instructions        ; MKT DNR
            4028     ; instructions        ; CLOSE DNR
            4029     ; displayQuantity     ; MKT displayQuantity=100
            4030     ; displayQuantity     ; OPEN displayQuantity=100
            4037     ; minQuantity         ; IOC DNR minQuantity=99
            4037     ; minQuantity         ; IOC DNR minQuantity=1001
            market   ; timeInForce         ; MKT IOC
            market   ; minQuantity         ; MKT IOC DNR minQuantity=100
            minimum  ; minQuantity         ; IOC minQuantity=100
            minimum  ; minQuantity         ; minQuantity=100
            minimum  ; minQuantity         ; displayQuantity=100 minQuantity=100
            minimum  ; minTriggerQuantity  ; IOC DNR minQuantity=100 minTriggerQuantity=100
            minimum  ; minQuantity         ; OLD minQuantity=100
            minimum  ; minTriggerQuantity  ; OLD IOC minTriggerQuantity=100
            dark     ; minQuantity         ; OLD displayQuantity=0 minQuantity=100
            dark     ; minTriggerQuantity  ; displayQuantity=0 minTriggerQuantity=50
            ISO      ; displayQuantity     ; ISO displayQuantity=100
            ISO      ; minQuantity         ; ISO IOC minQuantity=100
            trade-at ; instructions        ; instructions=TRADE_AT_SWEEP
            trade-at ; minQuantity         ; IOC instructions=TRADE_AT_SWEEP,DO_NOT_ROUTE minQuantity=100
            ISO ALO  ; instructions        ; IOC instructions=INTERMARKET_SWEEP,ADD_LIQUIDITY_ONLY
            ISO ALO  ; displayQuantity     ; instructions=INTERMARKET_SWEEP,ADD_LIQUIDITY_ONLY displayQuantity=100
            DNS      ; minQuantity         ; DNR displayQuantity=0 minQuantity=100
            CO       ; instructions        ; MKT instructions=CLOSING_OFFSET
            CO       ; instructions        ; IOC instructions=CLOSING_OFFSET
            opening  ; minQuantity         ; OPEN minQuantity=100
            RPI      ; pegOffset           ; pegOffset=0.001
            RPI      ; pegOffset           ; RPI pegOffset=0.0005
            RPI      ; pegOffset           ; RPI pegOffset=-0.001
            RPI      ; instructions        ; RPI IOC pegOffset=0.001
            retail   ; instructions        ; MKT instructions=RETAIL_ONLY
            retail   ; instructions        ; instructions=RETAIL
            retail   ; instructions        ; instructions=RETAIL,DO_NOT_ROUTE
            retail   ; instructions        ; OLD OPEN instructions=RETAIL
            STP      ; selfTradePrevention ; selfTradePrevention=CANCEL_BOTH selfTradeId=X
            STP      ; minQuantity         ; IOC DNR STP minQuantity=100
            STP      ; minTriggerQuantity  ; MPL STP minTriggerQuantity=100
            MPL      ; peg                 ; peg=PRIMARY
            MPL      ; peg                 ; MPL MKT
            MPL      ; peg                 ; MPL CLOSE
            MPL      ; price               ; MPL price=1.00
            MPL      ; displayQuantity     ; MPL displayQuantity=0
            MPL      ; instructions        ; MPL ISO
            MPL      ; instructions        ; MPL IOC instructions=TRADE_AT_SWEEP
            MPL      ; quantity            ; MPL IOC quantity=99
            MPL      ; minQuantity         ; OLD MPL IOC minQuantity=100
            ALO      ; quantity            ; ALO quantity=99
            ALO      ; instructions        ; ALO IOC
            ALO      ; instructions        ; ALO MKT CLOSE
            ALO      ; displayQuantity     ; ALO displayQuantity=100
            ALO      ; displayQuantity     ; OLD ALO displayQuantity=0
            """)
    void whatTheVenueWouldRejectIsRefusedByName(String rule, String field, String terms) {
        NewOrder order = expand(terms);
        assertThatThrownBy(() -> utp.send(order))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageStartingWith("utp-direct: " + field + " ");
        assertThat(utp.takeSent()).isEmpty();
    }

    @Test
    void aReplaceCannotChangeEvenTheKindOfSale() {
        utp.send(expand("side=SELL"));
        assertThatThrownBy(() -> utp.send(replace(1).side(Side.SELL_SHORT)))
                .hasMessageStartingWith("utp-direct: side ")
                .hasMessageContaining("cannot change in a replace");
    }

    @Test
    void aReplaceIsCheckedAsTheOrderThatItWouldMake() {
        utp.send(expand("MPL"));
        assertThatThrownBy(() -> utp.send(replace(1).price(Price.of("0.99"))))
                .hasMessageContaining("must be above 1.00");
        assertThatThrownBy(() -> utp.send(cancel(1).text("why")))
                .hasMessage("utp-direct: text \"why\" is not supported");
    }

    @Test
    void aCapacityIsNeverGuessed() {
        assertThatThrownBy(() -> UtpDirect.nyse().check(order()))
                .hasMessageStartingWith("utp-direct: capacity must be AGENCY");
    }

    private static NewOrder expand(String terms) {
        return order(Arrays.stream(terms.split(" ", -1))
                .map(term -> switch (term) {
                    case "OLD" -> "instrument=GE";
                    case "MKT" -> "orderType=MARKET price=";
                    case "IOC" -> "timeInForce=IMMEDIATE_OR_CANCEL";
                    case "OPEN" -> "timeInForce=AT_THE_OPENING";
                    case "CLOSE" -> "timeInForce=AT_THE_CLOSE";
                    case "DNR" -> "instructions=DO_NOT_ROUTE";
                    case "ISO" -> "instructions=INTERMARKET_SWEEP";
                    case "ALO" -> "instructions=ADD_LIQUIDITY_ONLY";
                    case "RPI" -> "instructions=RETAIL_PROVIDER";
                    case "MPL" -> "peg=MIDPOINT";
                    case "STP" -> "selfTradePrevention=CANCEL_NEWEST selfTradeId=X";
                    default -> term;
                })
                .collect(Collectors.joining(" ")));
    }
}
