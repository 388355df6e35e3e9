package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.buttonwood.session.Router;
import io.buttonwood.testing.MockExchangeExtension;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** What the starter's tests log. They get a JVM of their own, as the log is off in this one. */
class StarterLogTest {
    private static final String NEXT = "A router is left open:";

    @Test
    void aCrashThatATestAsksForLogsNoErrorAndAnyOtherHaltDoes(@TempDir Path directory) throws Exception {
        Process child = Jvm.command(
                        directory,
                        "-XX:TieredStopAtLevel=1",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        Child.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            String[] output = new String(child.getInputStream().readAllBytes(), UTF_8).split(NEXT, -1);

            assertThat(output[0]).containsPattern("passed [1-9]\\d*, failed 0").doesNotContain("ERROR", "\tat ");
            assertThat(output[1]).contains("ERROR", "The router has halted", "left this router open", "\tat ");
            assertThat(child.waitFor()).isZero();
        } finally {
            child.destroyForcibly();
        }
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(selectClass("com.example.oms.OmsTest"))
                                    .filters(EngineFilter.includeEngines("junit-jupiter"))
                                    .build(),
                            listener);
            System.out.println("passed " + listener.getSummary().getTestsSucceededCount() + ", failed "
                    + listener.getSummary().getTotalFailureCount());

            System.out.println(NEXT);
            MockExchangeExtension venue = MockExchangeExtension.of("fix44");
            venue.beforeEach(null);
            venue.start(builder -> {
                Router unused = builder.start();
                return () -> {};
            });
            // The router's thread keeps this JVM alive until it has halted.
            venue.afterEach(null);
        }
    }
}
