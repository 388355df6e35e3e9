package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.buttonwood.session.internal.net.NettyTransport;
import io.buttonwood.support.ChildJvm;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Netty chooses between epoll and NIO once for each JVM, so NIO needs a JVM of its own. */
class NioTransportTest {
    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void epollIsTheDefaultOnLinux() {
        assertThat(NettyTransport.hasEpoll()).isTrue();
    }

    @Test
    void everyTransportTestPassesOnNio() throws IOException {
        // Netty has its own name under mvn test, and ours once the jar is made.
        List<String> options = ChildJvm.flags(
                "-ea",
                "-Dio.netty.transport.noNative=true",
                "-Dio.buttonwood.internal.io.netty.transport.noNative=true");
        assertThat(ChildJvm.run(options, Runner.class)).matches("epoll false, passed [1-9][0-9]+, failed 0");
    }

    /** Runs the tests, and prints the totals after any failures. */
    static final class Runner {
        private Runner() {}

        public static void main(String[] arguments) {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(selectClass(TransportTest.class))
                                    .filters(EngineFilter.includeEngines("junit-jupiter"))
                                    .build(),
                            listener);
            TestExecutionSummary summary = listener.getSummary();
            summary.getFailures().forEach(failure -> failure.getException().printStackTrace());
            System.out.println("epoll " + NettyTransport.hasEpoll() + ", passed " + summary.getTestsSucceededCount()
                    + ", failed " + summary.getTotalFailureCount());
        }
    }
}
