package io.buttonwood.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.fix.codec.FixExplainer;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Explanation;
import io.buttonwood.session.spi.Explanation.Entry;
import io.buttonwood.session.spi.Frame;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import quickfix.DataDictionary;

class FixExplainerTest {
    /** The FIX standard's way, worked by hand: the body has 5 bytes, and the 19 before tag 10 add up to 929. */
    private static final String HEARTBEAT = "8=FIX.4.2|9=5|35=0|10=161|";

    private final Explainer standard = FixExplainer.standard();

    @ParameterizedTest
    @CsvSource({"FIX.4.2, FIX42.xml, 400", "FIX.4.4, FIX44.xml, 900"})
    void everyTagHasTheNameThatAnotherEngineGivesIt(String version, String file, int atLeast) throws Exception {
        DataDictionary dictionary = new DataDictionary(file);

        assertThat(dictionary.getOrderedFields()).hasSizeGreaterThan(atLeast);
        for (int tag : dictionary.getOrderedFields()) {
            assertThat(field(standard, "8=" + version + "|" + tag + "=1|", 1).name())
                    .isEqualTo(dictionary.getFieldName(tag));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            8=FIX.4.2|9=5|35=0|10=161|             #
            8=FIX.4.2|9=5|35=0|10=160|             # CheckSum (10) is 160, expected 161
            8=FIX.4.2|9=6|35=0|10=162|             # BodyLength (9) is 6, expected 5
            8=FIX.4.2|9=005|35=0|10=001|           #
            8=FIX.4.2|9=005|35=0|10=1|             # CheckSum (10) is 1, expected 001
            8=FIX.4.2|35=0|10=245|                 # BodyLength (9) is not the second field
            8=FIX.4.2|9=5|34=1|10=161|             # MsgType (35) is not the third field
            8=FIX.4.2|9=7|35=0|A|10=229|           # field 4 is not tag=value
            8=FIX.4.2|9=15|35=B|95=2|96=A|10=176|  # RawDataLength (95) is 2, expected 1
            8=FIX.4.2|9=5|35=                      # truncated: no CheckSum (10) ends it, and its body has 3 bytes of 5
            8=FIX.4.2|9=5|35=0|10=16               # truncated: no CheckSum (10) ends it
            """)
    void aFaultSaysWhatWasExpected(String message, String fault) {
        assertThat(explain(standard, message).faults()).isEqualTo(fault == null ? List.of() : List.of(fault));
    }

    @Test
    void aFrameIsMeasuredOnceItsLengthHasCome() {
        byte[] bytes = bytes("xx" + HEARTBEAT);

        assertThat(standard.frameLength(bytes, 0, 28)).isEqualTo(-1);
        assertThat(IntStream.rangeClosed(0, 13)).allMatch(length -> standard.frameLength(bytes, 2, length) == 0);
        assertThat(IntStream.rangeClosed(14, 26)).allMatch(length -> standard.frameLength(bytes, 2, length) == 26);
    }

    @Test
    void aFirmAddsTagsValuesMessagesAndSecrets() {
        Explainer own = FixExplainer.standard().with("""
                # Ours
                5001 Urgency 1=Low;
                    2=Very high
                35 MsgType ...; U1=BasketOrder
                54 Direction 1=In;
                5002 DeskPin ***
                554 Passphrase
                """);

        Explanation basket = explain(own, "35=U1|5001=2|54=1|54=2|5002=1234|554=pw|40=2|");

        assertThat(basket.name()).isEqualTo("BasketOrder");
        assertThat(basket.fields().subList(1, 7))
                .containsExactly(
                        new Entry(5001, "Urgency", "2", "Very high"),
                        new Entry(54, "Direction", "1", "In"),
                        new Entry(54, "Direction", "2", ""),
                        new Entry(5002, "DeskPin", "***", ""),
                        new Entry(554, "Passphrase", "***", ""),
                        new Entry(40, "OrdType", "2", "Limit"));
        assertThat(explain(own, HEARTBEAT).name()).isEqualTo("Heartbeat");
        assertThat(field(standard, "5001=2|", 0)).isEqualTo(new Entry(5001, "", "2", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Urgency 5001", "5001 1=Low", "5001 Urgency Low", "0 Zero"})
    void aBadLineOfNamesIsRefused(String line) {
        assertThatThrownBy(() -> FixExplainer.standard().with(line))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(line);
    }

    private static Entry field(Explainer explainer, String message, int index) {
        return explain(explainer, message).fields().get(index);
    }

    private static Explanation explain(Explainer explainer, String message) {
        return explainer.explain(new Frame().wrap(bytes(message)));
    }

    private static byte[] bytes(String message) {
        return message.replace('|', '\u0001').getBytes(ISO_8859_1);
    }
}
