package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A child JVM, so that its crash can be seen, on a small file system that only it has mounted. */
@EnabledOnOs(OS.LINUX)
class FullDiskTest {
    @Test
    void aFullDiskStopsOrdersButLosesNoCancelOrFillAndTradingResumes(@TempDir Path mount) throws Exception {
        assumeTrue(mayMount(mount), "this machine lets no user mount a file system");
        List<String> command = inSmallFileSystem(mount);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ChildJvm.flags(
                "-XX:TieredStopAtLevel=1",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=/dev/null",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(FullDiskOms.class.getName(), mount.toString()));

        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            String output = new String(child.getInputStream().readAllBytes(), UTF_8);
            assertThat(child.waitFor()).as(output).isZero();
            assertThat(output).contains("all fills counted once", "When it is full, new orders are refused");
        } finally {
            child.destroyForcibly();
        }
    }

    private static boolean mayMount(Path mount) throws InterruptedException {
        List<String> command = inSmallFileSystem(mount);
        command.add("true");
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<String> inSmallFileSystem(Path mount) {
        return new ArrayList<>(List.of(
                "unshare",
                "-rm",
                "sh",
                "-c",
                "mount -t tmpfs -o size=32m tmpfs \"$0\" && exec \"$@\"",
                mount.toString()));
    }
}
