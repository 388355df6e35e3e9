package io.buttonwood.binary;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.buttonwood.support.venue.Fuzzing;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs trials with mutated binary frames. */
public final class BinaryFuzzing {
    private BinaryFuzzing() {}

    /** Runs a trial once for each round. The trial adds each frame that it sends to the list, which a failure shows. */
    public static void run(Consumer<List<byte[]>> trial) {
        for (int round = 0; round < Fuzzing.ROUNDS; round++) {
            List<byte[]> sent = new ArrayList<>();
            try {
                assertTimeoutPreemptively(Fuzzing.ROUND_TIMEOUT, () -> trial.accept(sent));
            } catch (AssertionError | LinkageError | RuntimeException e) {
                throw new AssertionError(
                        sent.stream()
                                .map(HexFormat.of()::formatHex)
                                .collect(Collectors.joining("\n", "failed on\n", "")),
                        e);
            }
        }
    }

    /** Joins what was sent, splits it by its length fields alone, and returns each frame in hex. */
    public static List<String> frames(List<byte[]> sent) {
        String stream = sent.stream().map(HexFormat.of()::formatHex).collect(Collectors.joining());
        List<String> frames = new ArrayList<>();
        for (int at = 0; at + 8 <= stream.length(); ) {
            int end = at + 2 * HexFormat.fromHexDigits(stream, at + 4, at + 8);
            if (end == at || end > stream.length()) {
                break;
            }
            frames.add(stream.substring(at, end));
            at = end;
        }
        return frames;
    }
}
