package io.buttonwood.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceTest {
    @ParameterizedTest
    @CsvSource({
        "412.07, 41207000000, 412.07",
        "5.2, 520000000, 5.20",
        "7, 700000000, 7.00",
        ".1234, 12340000, 0.1234",
        "0.00000001, 1, 0.00000001",
        "-1.5, -150000000, -1.50",
        "1.2000000000, 120000000, 1.20",
        "92233720368.54775807, 9223372036854775807, 92233720368.54775807"
    })
    void aDecimalIsHeldAndPrintedExactly(String text, long scaled, String printed) {
        assertThat(Price.of(text)).isEqualTo(scaled);
        assertThat(Price.format(scaled)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.000000001|more than eight decimals",
                "92233720368.54775808|too large",
                "1,250|decimal number",
                "1e3|decimal number",
                "''|decimal number",
                "NaN|decimal number"
            })
    void whatCannotBeHeldExactlyIsRefused(String text, String rule) {
        assertThatThrownBy(() -> Price.of(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(rule);
    }

    @Test
    void anUnscaledNumberIsScaledOrRefused() {
        assertThat(Price.of(525, 2)).isEqualTo(525_000_000L);
        assertThatThrownBy(() -> Price.of(Long.MAX_VALUE / 10, 2)).hasMessageContaining("too large");
        assertThatThrownBy(() -> Price.of(1, 9)).hasMessageContaining("0 to 8 decimals");
    }

    @Property(seed = "1")
    void everyPriceSurvivesText(@ForAll @LongRange(min = -Long.MAX_VALUE) long price) {
        assertThat(new BigDecimal(Price.format(price))).isEqualByComparingTo(BigDecimal.valueOf(price, 8));
        assertThat(Price.of(Price.format(price))).isEqualTo(price);
    }
}
