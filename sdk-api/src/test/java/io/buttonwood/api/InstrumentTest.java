package io.buttonwood.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentTest {
    @ParameterizedTest
    @CsvSource({
        "IBM, IBM, Equity",
        "BRK B, BRK.B, Equity",
        "BRK.B, BRK.B, Equity",
        "IBM-A, IBM.PRA, Equity",
        "AIG+, AIG.WS, Equity",
        "VIA.B#, VIA.BWI, Equity",
        "MSFT  270115C00400000, MSFT270115C00400000, Option",
        "SPXW1270115P00000500, SPXW1270115P00000500, Option",
        "CORP:037833100, CORP:037833100, Bond",
        "CORP:38259P508, CORP:38259P508, Bond"
    })
    void eachSpellingHasOneSymbol(String text, String symbol, String kind) {
        Instrument instrument = Instrument.parse(text);
        assertThat(instrument.symbol()).isEqualTo(symbol);
        assertThat(instrument.getClass().getSimpleName()).isEqualTo(kind);
        assertThat(Instrument.parse(symbol)).isEqualTo(instrument).hasSameHashCodeAs(instrument);
    }

    @Test
    void anOptionKnowsItsParts() {
        Option option = (Option) Instrument.parse("MSFT270115C00402500");
        assertThat(option.root()).isEqualTo("MSFT");
        assertThat(option.expiry()).isEqualTo(LocalDate.of(2027, 1, 15));
        assertThat(option.putCall()).isEqualTo(PutCall.CALL);
        assertThat(option.strike()).isEqualTo(40_250_000_000L);
    }

    @ParameterizedTest
    @CsvSource({
        "ibm, capitals",
        "'', capitals",
        "MSFT270230C00400000, not a date",
        "MSFT270115C0040000, capitals",
        "MSFT270115C00000000, strike above 0",
        "CORP:037833101, check digit",
        "CORP:0378331, nine characters",
        "MUNI:037833100, must start with"
    })
    void aBadSymbolSaysWhatIsWrong(String text, String rule) {
        assertThatThrownBy(() -> Instrument.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(rule);
    }

    @Test
    void theExampleInTheErrorIsItselfValid() {
        assertThat(Instrument.parse("CORP:037833AL4")).isInstanceOf(Bond.class);
    }
}
