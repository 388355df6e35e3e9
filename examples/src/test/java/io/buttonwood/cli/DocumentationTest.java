package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentationTest extends WithMock {
    @Test
    void theFirstProgramCompilesAndPrintsWhatTheReadmeSays() throws Exception {
        Path source = Files.writeString(directory.resolve("FirstOrder.java"), Jvm.block("README.md", "java"));
        Jvm.compile(directory, List.of(source));

        Process child =
                Jvm.command(directory, "FirstOrder").redirectErrorStream(true).start();
        try {
            String output = new String(child.getInputStream().readAllBytes(), UTF_8);

            assertThat(output).isEqualToIgnoringNewLines("Bought 40 at 182.50, 60 to go");
            assertThat(child.waitFor()).isZero();
            assertThat(Jvm.ROOT.resolve("README.md")).content(UTF_8).contains("`" + output.strip() + "`");
        } finally {
            child.destroyForcibly();
        }
    }

    @Test
    void theManualsRequestsAreAllAccepted() throws Exception {
        Run run = send(Jvm.block("docs/command-line.md", "json"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.eventNames()).contains("Accepted", "Replaced", "Cancelled");
    }
}
