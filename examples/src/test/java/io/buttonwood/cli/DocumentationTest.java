package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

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

    @ParameterizedTest
    @CsvSource({"0, DroppedLineTest", "1, RestartTest"})
    void theManualsTestsPass(int block, String name) throws Exception {
        Path source = Files.writeString(
                directory.resolve(name + ".java"),
                Jvm.blocks("docs/guide/testing.md", "java").get(block));
        Jvm.compile(directory, List.of(source));
        SummaryGeneratingListener listener = new SummaryGeneratingListener();

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(loader.loadClass(name)))
                                    .filters(EngineFilter.includeEngines("junit-jupiter"))
                                    .build(),
                            listener);
        }

        assertThat(listener.getSummary().getFailures())
                .extracting(failure -> failure.getException().toString())
                .isEmpty();
        assertThat(listener.getSummary().getTestsSucceededCount()).isOne();
    }

    @Test
    void theManualsRequestsAreAllAccepted() throws Exception {
        Run run = send(Jvm.block("docs/operations/command-line.md", "json"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.eventNames()).contains("Accepted", "Replaced", "Cancelled");
    }
}
