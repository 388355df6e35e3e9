package com.example.acme;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.testing.FakeClock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcmeOnTheMockTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** It stands still, so no timer runs out on a busy machine, and the trading day cannot turn. */
    private final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));

    @Test
    void aConfiguredSessionRecoversTheFillThatCameWhileItWasDown(@TempDir Path directory) throws Exception {
        try (MockExchange mock =
                MockExchange.builder("fix42").compId("ACME").clock(clock).start()) {
            Path file = Files.writeString(directory.resolve("acme.yaml"), """
                    journal: ./journal
                    sessions:
                      - {name: acme, dialect: acme, endpoints: ["%s"], senderCompId: FIRM1, desk: ALGO}
                    """.formatted(mock.endpoint()));

            try (Router first =
                    Router.builder().configuration(file).clock(clock).start()) {
                assertThat(first.awaitLogon(PATIENCE)).isTrue();
                first.send(new NewOrder()
                        .clientOrderId("A1")
                        .account("X1")
                        .instrument(Instrument.parse("IBM"))
                        .buy(100)
                        .limit(Price.of("182.50")));
                mock.awaitOrder("A1", PATIENCE);
            }
            mock.fill("A1", 40);

            CompletableFuture<Fill> filled = new CompletableFuture<>();
            Listener listener = new Listener() {
                @Override
                public void onFill(Fill fill) {
                    filled.complete(fill.copy());
                }
            };
            try (Router unusedSecond = Router.builder()
                    .configuration(file)
                    .clock(clock)
                    .listener(listener)
                    .start()) {
                assertThat(filled.get(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                                .order()
                                .leavesQuantity())
                        .isEqualTo(60);
            }
            assertThat(mock.received()).anyMatch(message -> message.contains("|57=ALGO|11=A1|"));
            assertThat(mock.violations()).isEmpty();
        }
    }
}
