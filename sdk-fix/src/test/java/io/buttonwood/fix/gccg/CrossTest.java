package io.buttonwood.fix.gccg;

import static io.buttonwood.fix.FixHarness.TIME;
import static io.buttonwood.fix.gccg.GccgFixtures.ARCA;
import static io.buttonwood.fix.gccg.GccgFixtures.cross;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossTest {
    private final FixHarness fix = new FixHarness(ARCA).loggedOn();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ; ; ; 21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=0|386=1|336=P2
            ; ; side=SELL_SHORT; 21=1|38=1000|40=2|44=10|47=A|54=9|55=IBM|59=0|386=1|336=P2
            ; capacity=PRINCIPAL; capacity=PRINCIPAL; 21=1|38=1000|40=2|44=10|47=P|54=8|55=IBM|59=0|386=1|336=P2
            ; ; capacity=PRINCIPAL; 21=1|38=1000|40=2|44=10|47=J|54=8|55=IBM|59=0|386=1|336=P2
            ; capacity=PRINCIPAL; ; 21=1|38=1000|40=2|44=10|47=K|54=8|55=IBM|59=0|386=1|336=P2
            timeInForce=IMMEDIATE_OR_CANCEL; ; ; 21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=3|386=1|336=P2
            peg=MIDPOINT; ; ; 18=M|21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=0|386=1|336=P2
            instructions=DO_NOT_ROUTE; ; ; 18=6|21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=0|386=1|336=P2
            instructions=INTERMARKET_SWEEP; ; ; 18=f 6|21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=0|386=1|336=P2
            timeInForce=IMMEDIATE_OR_CANCEL instructions=INTERMARKET_SWEEP; ; ; 18=f 6|21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=3|386=1|336=P2
            instructions=POST_REMAINDER; ; ; 18=6|21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=5|386=1|336=P2
            instructions=INTERMARKET_SWEEP,POST_REMAINDER; ; ; 18=f 6|21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=5|386=1|336=P2
            tradingSessions=EARLY; ; ; 21=1|38=1000|40=2|44=10|47=A|54=8|55=IBM|59=0|386=1|336=P1
            """)
    void aCrossIsOneOrder(String terms, String buyer, String seller, String tags) {
        assertThat(fix.encode(cross(terms, buyer, seller))).isEqualTo("35=D|57=ARCA|11=X1|" + tags + TIME);
    }

    @Test
    void aSweepAndPostCanBeSentAsPrinted() {
        assertThat(new FixHarness(ARCA.sweepAndPostAsPrinted(true))
                        .loggedOn()
                        .encode(cross("instructions=INTERMARKET_SWEEP,POST_REMAINDER", null, null)))
                .contains("|18=f 5|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            crossType=FACILITATION; ; ; crossType
            peg=PRIMARY; ; ; peg
            peg=MIDPOINT instructions=INTERMARKET_SWEEP; ; ; instructions
            instructions=BLIND; ; ; instructions
            timeInForce=IMMEDIATE_OR_CANCEL instructions=POST_REMAINDER; ; ; timeInForce
            ; price=11; ; price
            ; price=10.001; price=10.001; price
            ; price= orderType=MARKET; ; orderType
            ; ; side=SELL_SHORT_EXEMPT; side
            ; account=A; ; account
            ; clearingData=X; ; clearingData
            ; capacity=CUSTOMER; ; capacity
            """)
    void whatOneOrderCannotSayIsRefused(String terms, String buyer, String seller, String field) {
        assertThat(fix.refusal(cross(terms, buyer, seller))).startsWith("gccg-equities: " + field + " ");
    }

    @Test
    void aCleanCrossFillsBothSides() {
        fix.send(cross(null, null, null));
        fix.receive(2, "35=8|11=X1|37=9|150=0|39=0|54=8");
        fix.receive(3, "35=8|11=X1|37=9|17=1|150=2|39=2|54=8|32=1000|31=10|14=1000|151=0");
        assertThat(fix.takeEvents()).containsExactly("Accepted S", "Accepted B", "Fill S", "Fill B");
        assertThat(fix.router.openOrders()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8, 600", "1, 0"})
    void whatTheBookTookFromOneSideIsLeftUntradedOnTheOther(char secondSide, long sold) {
        fix.send(cross(null, null, null));
        fix.receive(2, "35=8|11=X1|17=1|150=1|39=1|54=1|32=400|31=9.875|14=400|151=600");
        fix.receive(3, "35=8|11=X1|17=2|150=2|39=2|54=" + secondSide + "|32=600|31=10|14=1000|151=0");
        assertThat(fix.takeEvents()).endsWith("Fill B", "Cancelled S").doesNotContain("InDoubt S");
        fix.crash();
        assertThat(fix.orderOf("B").status()).isEqualTo(OrderStatus.FILLED);
        assertThat(fix.orderOf("S").status()).isEqualTo(OrderStatus.CANCELLED);
        assertThat(fix.orderOf("S").cumQuantity()).isEqualTo(sold);
    }

    @Test
    void aPostedRemainderTradesOnAndIsCancelledByTheCrosssId() {
        fix.encode(cross("instructions=POST_REMAINDER", null, null));
        fix.receive(2, "35=8|11=X1|37=9|17=1|150=1|39=1|54=1|32=400|31=9.875|14=400|151=600");
        fix.receive(3, "35=8|11=X1|37=9|17=2|150=2|39=2|54=8|32=600|31=10|14=1000|151=0");
        fix.receive(4, "35=8|11=X1|37=9|17=3|150=1|39=1|54=2|32=100|31=10|14=1100|151=300");
        assertThat(fix.orderOf("S").leavesQuantity()).isEqualTo(300);
        assertThat(fix.encode(cancel("C1", "S"))).isEqualTo("35=F|57=ARCA|11=C1|41=X1|37=9|38=1000|55=IBM" + TIME);
    }

    @Test
    void aCancelOfOneSideEndsBoth() {
        fix.send(cross(null, null, null));
        fix.send(cancel("C1", "B"));
        fix.receive(2, "35=8|11=C1|150=4|39=4|54=8");
        assertThat(fix.takeEvents()).containsExactly("Cancelled C1", "Cancelled S");
    }
}
