package io.buttonwood.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.cli.terminal.ReadProgress.Screen;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ReadProgressTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private long millis;

    private ReadProgress on(Screen screen) {
        return new ReadProgress(new PrintStream(err, false, UTF_8), "Reading", screen, () -> millis * 1_000_000);
    }

    @Test
    void showsAfterASecondAtMostTenTimesASecondAndLeavesNothingBehind() {
        try (ReadProgress progress = on(Screen.OWN)) {
            for (millis = 0; millis < 1200; millis++) {
                progress.beforeOutput();
                progress.fraction(millis, 2000);
            }
        }
        assertThat(err.toString(UTF_8)).isEqualTo("\rReading: 50%\rReading: 55%\r            \r");
    }

    @Test
    void givesWayToResultsOnTheSameScreen() {
        ReadProgress progress = on(Screen.SHARED);
        millis = 1000;
        progress.count(1234, "lines");
        progress.beforeOutput();
        millis = 1999;
        progress.count(2345, "lines");
        assertThat(err.toString(UTF_8)).isEqualTo("\rReading: 1,234 lines\r" + " ".repeat(20) + "\r");
    }

    @Test
    void isSilentWithNoTerminal() {
        try (ReadProgress progress = on(Screen.NONE)) {
            millis = 5000;
            progress.fraction(1, 2);
        }
        assertThat(err.size()).isZero();
    }
}
