package io.buttonwood.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import io.buttonwood.binary.internal.VenueTime;
import java.time.Instant;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private final Layout layout = new Layout("Sample");
    private final Column price = layout.unsigned("Price", 4);
    private final Column index = layout.signed("Index", 2);
    private final Column symbol = layout.text("Symbol", 4);

    @Test
    void oneTableWritesReadsAndPrints() {
        layout.filler(1);
        byte[] bytes = HexFormat.of().parseHex("ff".repeat(12));
        layout.end(11).clear(bytes, 1);
        price.put(bytes, 1, 4_000_000_000L);
        index.put(bytes, 1, -1);
        symbol.putText(bytes, 1, "GE");
        assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("ff" + "ee6b2800" + "ffff" + "47450000" + "00");
        assertThat(layout.describe(bytes, 1)).hasToString("{Price=4000000000, Index=-1, Symbol=GE}");
    }

    @Test
    void nothingIsTruncated() {
        byte[] bytes = new byte[10];
        assertThatThrownBy(() -> price.put(bytes, 0, 1L << 32)).hasMessage("Price cannot hold 4294967296");
        assertThatThrownBy(() -> index.put(bytes, 0, 32_768)).hasMessage("Index cannot hold 32768");
        assertThatThrownBy(() -> symbol.putText(bytes, 0, "GOOGL")).hasMessage("Symbol cannot hold \"GOOGL\"");
        assertThatThrownBy(() -> layout.end(12)).hasMessage("Sample adds up to 10 bytes, not 12");
    }

    @ParameterizedTest
    @CsvSource({
        "20270104, 34200001, 2027-01-04T14:30:00.001Z",
        "20270314, 3600000, 2027-03-14T06:00:00Z",
        "20270314, 34200000, 2027-03-14T13:30:00Z",
        "20271107, 0, 2027-11-07T04:00:00Z",
        "20271107, 34200000, 2027-11-07T14:30:00Z",
        "20270104, 86400000, 1970-01-01T00:00:00Z"
    })
    void aTimeSinceMidnightIsNewYorksWallClockOnBothClockChanges(int date, long millis, Instant expected) {
        assertThat(Instant.ofEpochSecond(0, new VenueTime().epochNanos(date, millis)))
                .isEqualTo(expected);
    }
}
