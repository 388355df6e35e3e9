package io.buttonwood.session;

import static io.buttonwood.session.TinyHarness.onAnotherThread;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.session.spi.RateLimit;
import io.buttonwood.support.Requests;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.openmbean.CompositeData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetricsTest {
    private final TinyHarness tiny = new TinyHarness();

    @Test
    void eachCounterCountsItsOwnKindAndIsReadWithoutTheEngine() {
        tiny.sessions.set(
                0, TinyHarness.session("one", "127.0.0.1:1").rateLimit(new RateLimit(5, Duration.ofSeconds(1))));
        tiny.options = builder -> builder.riskLimits(RiskLimits.none().maxQuantity(100));
        tiny.loggedOn();
        Stream.of("A", "B", "C").map(Requests::order).forEach(tiny::send);
        tiny.router.send(order("D").quantity(101));
        tiny.receive("RESEND 3");
        tiny.router.send(order("D"));
        tiny.router.send(order("D"));
        tiny.receive(
                "FILL id=A exec=1 last=40 at=10",
                "FILL id=A exec=1 last=40 at=10",
                "REJECTED id=B",
                "UNKNOWN",
                "IN_DOUBT id=C");
        int written = tiny.connection().written.length();
        tiny.dropConnection();

        SessionMetrics metrics = tiny.router.metrics("one");
        assertThat(onAnotherThread(() -> List.of(
                        metrics.getRequestsSent(),
                        metrics.getRequestsResent(),
                        metrics.getMessagesSent(),
                        metrics.getMessagesReceived(),
                        metrics.getRequestsRefused(),
                        metrics.getRequestsThrottled(),
                        metrics.getRiskRefusals())))
                .containsExactly(3L, 1L, 4L, 5L, 3L, 2L, 1L);
        assertThat(List.of(
                        metrics.getFills(),
                        metrics.getRejects(),
                        metrics.getUnknownMessages(),
                        metrics.getDoubts(),
                        metrics.getLogons(),
                        metrics.getDisconnects()))
                .containsOnly(1L);
        assertThat(List.of(metrics.getNextOutbound(), metrics.getNextInbound(), metrics.getOpenOrders()))
                .containsExactly(4L, 6L, 2L);
        assertThat(metrics.getBytesSent()).isEqualTo(written);
        assertThat(metrics.getBytesReceived()).isEqualTo(31 + 31 + 14 + 8 + 14);

        tiny.crash();
        assertThat(tiny.router.metrics("one").getFills()).isZero();
        assertThat(tiny.router.metrics("one").getOpenOrders()).isEqualTo(2);
    }

    @Test
    void latenciesRunFromTheSendToTheJournalAndToTheFirstAnswer() {
        tiny.options = builder -> builder.riskCheck((request, context) -> {
            tiny.advanceWithoutPolling(Duration.ofNanos(200));
            return null;
        });
        tiny.loggedOn();
        for (int i = 1; i <= 100; i++) {
            tiny.send(order("A" + i));
            tiny.advanceWithoutPolling(Duration.ofMillis(i));
            tiny.receive("ACCEPTED id=A" + i, "FILL id=A" + i + " exec=1 last=1 at=10");
        }
        SessionMetrics metrics = tiny.router.metrics("one");
        Latency answers = metrics.getAnswerLatency();

        assertThat(metrics.getSendLatency()).isEqualTo(new Latency(100, 200, 200, 200, 200, 200, 200));
        assertThat(answers.count()).isEqualTo(100);
        assertThat(answers.p50()).isBetween(50_000_000L, 50_500_000L);
        assertThat(answers.p99()).isBetween(99_000_000L, 99_990_000L);
        assertThat(answers.max()).isBetween(100_000_000L, 101_000_000L);
        metrics.resetLatencies();
        assertThat(metrics.getAnswerLatency()).isEqualTo(new Latency(0, 0, 0, 0, 0, 0, 0));
    }

    @Test
    void theLongestGapBetweenPollsIsKeptUntilItIsReset() {
        tiny.advanceWithoutPolling(Duration.ofHours(1));
        RouterMetrics metrics = tiny.loggedOn().router.metrics();
        tiny.advance(Duration.ofMillis(7));
        tiny.advance(Duration.ofMillis(3));
        assertThat(metrics.getLongestPollGapNanos()).isEqualTo(7_000_000);

        metrics.resetLongestPollGap();
        tiny.advance(Duration.ofMillis(2));
        assertThat(metrics.getLongestPollGapNanos()).isEqualTo(2_000_000);
    }

    @Test
    void jmxShowsARouterUnderItsNameUntilItCloses(@TempDir Path directory) throws JMException {
        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        ObjectName session = new ObjectName("io.buttonwood:type=Session,router=desk 1,name=one");
        tiny.options = builder -> builder.jmxName("desk 1").journal(directory);
        try (Router router = tiny.loggedOn().router) {
            router.send(order("A"));
            assertThat(server.getAttribute(session, "Status")).isEqualTo("LOGGED_ON");
            assertThat(((CompositeData) server.getAttribute(session, "SendLatency")).get("count"))
                    .isEqualTo(1L);
            assertThat((long) server.getAttribute(
                            new ObjectName("io.buttonwood:type=Router,name=desk 1"), "FreeJournalBytes"))
                    .isBetween(1L, directory.toFile().getTotalSpace());

            TinyHarness second = new TinyHarness();
            second.options = builder -> builder.jmxName("desk 1");
            assertThatThrownBy(second::build).hasMessageContaining("is in use by another router");
            assertThat(server.isRegistered(session)).isTrue();
        }
        assertThat(server.queryNames(new ObjectName("io.buttonwood:*"), null)).isEmpty();
    }
}
