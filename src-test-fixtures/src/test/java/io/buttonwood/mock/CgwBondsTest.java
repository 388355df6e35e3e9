package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Bond;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgwBondsTest extends MockTestBase {
    private static final Bond APPLE = Bond.of(Bond.Type.CORP, "037833AL4");
    private static final String ORDER = "35=D|11=A1|47=A|" + BOND;

    @Test
    void aFillCarriesSettlementAndMoney() throws IOException {
        FixClient client = start("cgw-bonds");
        client.send(ORDER).expect("150=0|55=N/A|48=037833AL4|423=1");
        assertThat(mock.fill("A1", 4)).hasSize(9);
        client.expect("150=1|30=PB|63=2|159=5.00|118=3985.00|381=3980.00|669=99.50|9730=A");
        mock.arcaFix().settle(APPLE, 2, Price.of("2"), "EUR");
        mock.arcaFix().exClearing(APPLE, "CNTR");
        mock.fill("A1", 6);
        assertThat(client.expect("150=2|120=EUR|159=12.00|118=5982.00|381=9950.00"))
                .contains("|382=1|375=CNTR|")
                .doesNotContain("|63=");
    }

    @Test
    void aBillsDiscountIsTurnedIntoPercentOfPar() throws IOException {
        FixClient client = start("cgw-bonds");
        mock.fillAutomatically(true);
        client.send("35=D|11=A1|47=P|22=1|48=037833AL4|167=TBILL|423=4|54=2|38=1|40=2|44=1.125|")
                .expect("150=0");
        client.expect("31=1.125|669=98.875|118=990.00");
    }

    @Test
    void aCorrectionIsABustAndANewFillAndNeitherChangesWhatIsOpen() throws IOException {
        FixClient client = start("cgw-bonds");
        client.send(ORDER).expect("150=0");
        String first = mock.fill("A1", 4);
        client.expect("151=6");
        String second = mock.correct(first, 3, Price.of("99"));
        client.expect("20=1|19=" + first + "|32=4|14=0|151=6");
        client.expect("20=0|17=" + second + "|32=3|31=99.00|14=3|151=6");
        client.send("35=F|11=A2|41=A1|" + BOND).expect("150=6|11=A2|41=A1");
        client.expect("150=4|11=A2|41=A1");
        mock.correct(second, 2, Price.of("99"));
        client.expect("20=1|39=4|14=0");
        client.expect("20=0|39=4|32=2|14=2|151=0");
    }

    @Test
    void anAllOrNoneOrderRestsUntilItCanTradeWhole() throws IOException {
        FixClient client = start("cgw-bonds");
        client.send(ORDER + "18=G|110=10|").expect("150=0");
        mock.addLiquidity(APPLE, Side.SELL, 9, Price.of("99.50"));
        client.expectNothingMore();
        mock.addLiquidity(APPLE, Side.SELL, 10, Price.of("99.50"));
        client.expect("150=2|32=10");
    }

    @Test
    void aTimedOrderExpiresOnTheMinute() throws IOException {
        FixClient client = start("cgw-bonds");
        advance(Duration.ofSeconds(29));
        client.send("35=D|11=20270104A|47=A|59=6|126=20270104-15:01:45|" + BOND).expect("150=0");
        advance(Duration.ofSeconds(31));
        client.expect("150=3|39=3|58=Expired");
    }

    @Test
    void aDisconnectCancelsOnceThatIsTurnedOn() throws IOException {
        start("cgw-bonds").send(ORDER).expect("150=0");
        mock.arcaFix().cancelOnDisconnect("FIRM1", true);
        mock.dropLine();
        assertThat(mock.order("A1").orElseThrow().status()).isEqualTo(OrderStatus.CANCELLED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            47=A|;            ;                          35=3|371=47; is required
            A1;               A@1;                       35=3|371=11; does not allow
            40=2;             40=1;                      35=3|371=40; does not allow
            AL4;              AL5;                       39=8|103=3;  check digit
            99.50;            99.505;                    39=8;        multiple of 0.01
            47=A;             47=A|423=4;                39=8;        for bills
            47=A;             47=A|59=1;                 39=8;        begin with 20270104
            A1;               20270104A|59=6;            39=8;        needs tag 126, 168 or 336
            47=A;             47=A|18=G;                 39=8;        MinQty (110) equal
            47=A;             47=A|111=2|59=4;           39=8;        a reserve order
            47=A;             386=1|47=A|336=P2;         39=8;        straight after
            47=A;             47=A|386=2|336=P1|336=P3;  39=8;        adjacent
            """)
    void rejectsAnOrderThatBreaksARule(String from, String to, String answer, String rule) throws IOException {
        start("cgw-bonds").send(ORDER.replace(from, to == null ? "" : to)).expect(answer);
        expectViolation(rule);
    }
}
