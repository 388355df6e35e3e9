package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.buttonwood.support.ChildJvm;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Fills a small file system that only a child JVM has mounted. If the child crashes, the test can report it. */
@EnabledOnOs(OS.LINUX)
class FullDiskTest {
    @Test
    void aFullDiskStopsOrdersButLosesNoCancelOrFillAndTradingResumes(@TempDir Path mount) throws Exception {
        List<String> launcher = List.of(
                "unshare",
                "-rm",
                "sh",
                "-c",
                "mount -t tmpfs -o size=32m tmpfs \"$0\" && exec \"$@\"",
                mount.toString());
        assumeTrue(ChildJvm.canStartUnder(launcher), "this machine lets no user mount a file system");
        List<String> options = ChildJvm.flags(
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=/dev/null",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=info");

        try (ChildJvm child = ChildJvm.startUnder(launcher, options, FullDiskOms.class, mount.toString())) {
            assertThat(child.awaitSuccess())
                    .contains("all fills counted once", "When it is full, new orders are refused");
        }
    }
}
