package io.buttonwood.fix.live;

import io.buttonwood.support.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link OverloadProgram} in JVMs that end at the first lack of memory. */
class BoundsTest {
    /** Raises the size of the scenarios. By default each is small, and still exceeds the limit that it tests. */
    private static final int SIZE = Integer.getInteger("bounds.size", 0);

    @TempDir
    Path directory;

    /** The direct memory is the ledger's, which holds each order and fill of the day. */
    @Test
    void aPeerThatStopsReadingAndALongResendEachWayFitInASmallHeap() throws IOException {
        run("32m", "640m", "unread:20000", "resend:" + Math.max(SIZE, 30_000));
    }

    @Test
    void aListenerThatIsPausedOrSlowFitsInASmallHeap() throws IOException {
        run(
                "128m",
                "256m",
                "paused:" + Math.max(SIZE, 70_000),
                "bulky:" + Math.max(SIZE / 200, 1500),
                "slow:" + Math.max(SIZE, 2000));
    }

    private void run(String heap, String direct, String... scenarios) throws IOException {
        List<String> flags = ChildJvm.flags(
                "-Xmx" + heap,
                "-XX:MaxDirectMemorySize=" + direct,
                "-XX:+ExitOnOutOfMemoryError",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=off");
        String[] arguments = Stream.concat(Stream.of(directory.toString()), Stream.of(scenarios))
                .toArray(String[]::new);
        System.out.println(ChildJvm.run(flags, OverloadProgram.class, arguments));
    }
}
