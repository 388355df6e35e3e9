package io.buttonwood.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.session.spi.Frame;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    private static final DateTimeFormatter NANOS = DateTimeFormatter.ofPattern(
                    "uuuuMMdd-HH:mm:ss.SSSSSSSSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private static FixReader read(String value) {
        return new FixReader().wrap(new Frame().wrap(("44=" + value + "\u0001").getBytes(ISO_8859_1)));
    }

    private static String written(Consumer<FixWriter> field) {
        FixWriter writer = new FixWriter("FIX.4.2").begin();
        field.accept(writer);
        return new String(writer.finish().toByteArray(), ISO_8859_1).split("\u0001", -1)[2].substring(3);
    }

    @Property(seed = "1")
    void aPriceIsWrittenAndReadAsBigDecimalWould(@ForAll @LongRange(min = -Long.MAX_VALUE) long price) {
        String expected = BigDecimal.valueOf(price, 8).stripTrailingZeros().toPlainString();
        assertThat(written(writer -> writer.price(44, price))).isEqualTo(expected);
        assertThat(read(expected).price(44)).isEqualTo(price);
        assertThat(read(expected).isRounded(44)).isFalse();
    }

    @Property(seed = "2", tries = 3000)
    void anyTextIsANumberExactlyWhenBigDecimalSaysSo(
            @ForAll @NumericChars @Chars({'.', '-', '0'}) @StringLength(min = 1, max = 24) String text) {
        BigDecimal value = text.matches("-?(\\d+\\.?\\d*|\\.\\d+)") ? new BigDecimal(text) : null;
        BigInteger scaled =
                value == null ? null : value.setScale(8, RoundingMode.HALF_UP).unscaledValue();
        assertThat(read(text).price(44))
                .isEqualTo(scaled == null || scaled.bitLength() > 63 ? Price.NONE : scaled.longValue());
        boolean whole = value != null
                && value.stripTrailingZeros().scale() <= 0
                && value.toBigInteger().bitLength() < 64;
        assertThat(read(text).number(44)).isEqualTo(whole ? value.longValue() : Fields.ABSENT);
        if (value != null) {
            assertThat(read(text).isRounded(44))
                    .isEqualTo(value.stripTrailingZeros().scale() > 8);
        }
    }

    @Property(seed = "3")
    void aNumberIsWrittenInFull(@ForAll @LongRange(min = -Long.MAX_VALUE) long number) {
        assertThat(written(writer -> writer.number(44, number))).isEqualTo(Long.toString(number));
    }

    @Property(seed = "4", tries = 3000)
    void aTimestampIsWrittenAndReadAsJavaTimeWould(
            @ForAll @IntRange(min = -20_000, max = 100_000) int day,
            @ForAll @LongRange(max = 86_399_999_999_999L) long nanoOfDay,
            @ForAll @IntRange(max = 3) int groups) {
        long time = day * 86_400_000_000_000L + nanoOfDay;
        String expected = NANOS.format(Instant.ofEpochSecond(0, time)).substring(0, groups == 0 ? 17 : 18 + 3 * groups);
        assertThat(written(writer -> writer.timestamp(44, time, 3 * groups))).isEqualTo(expected);
        assertThat(read(expected).timestamp(44))
                .isEqualTo(time
                        - Math.floorMod(
                                time, BigInteger.valueOf(1000).pow(3 - groups).longValue()));
    }

    @ParameterizedTest
    @CsvSource({
        "20280229-23:59:59, 2028-02-29T23:59:59Z",
        "20161231-23:59:60, 2017-01-01T00:00:00Z",
        "20270104-15:00:00.123456789012, 2027-01-04T15:00:00.123456789Z"
    })
    void leapDaysLeapSecondsAndPicosecondsAreRead(String text, Instant expected) {
        assertThat(Instant.ofEpochSecond(0, read(text).timestamp(44))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20270229-00:00:00",
                "20271301-00:00:00",
                "20270104-24:00:00",
                "20270104",
                "20270104-15:00:00x",
                "99990101-00:00:00",
                "2027010x-15:00:00"
            })
    void aTimeThatIsNotOneIsAbsent(String text) {
        assertThat(read(text).timestamp(44)).isEqualTo(Fields.ABSENT);
    }

    @Property(seed = "20270104")
    void everyNumberIsWrittenAsTheJdkWouldWriteIt(
            @ForAll long drawn, @ForAll @IntRange(max = 63) int shift, @ForAll @IntRange(min = 1, max = 20) int width) {
        long number = Math.max(-Long.MAX_VALUE, drawn >> shift);
        byte[] bytes = new FixWriter("FIX.4.4")
                .begin()
                .number(1, number)
                .padded(1023, Math.abs(number), width)
                .price(123_456, number)
                .finish()
                .toByteArray();

        assertThat(new String(bytes, ISO_8859_1).replace('\u0001', '|'))
                .contains(String.format(
                        Locale.ROOT,
                        "|1=%d|1023=%0" + width + "d|123456=%s|10=",
                        number,
                        Math.abs(number),
                        BigDecimal.valueOf(number, 8).stripTrailingZeros().toPlainString()));
    }

    @Test
    void theWriterNeverLetsASeparatorIntoText() {
        assertThatThrownBy(() -> written(writer -> writer.text(58, "a\u000138=9")))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
