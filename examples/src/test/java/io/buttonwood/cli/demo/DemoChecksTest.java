package io.buttonwood.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.ShutdownSignal;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoChecksTest {
    @Test
    void itFailsWhenAStepDoesNotHappen() {
        Scene real = new OrderLifeScene();
        Scene rejected = new Scene() {
            @Override
            public String title() {
                return real.title();
            }

            @Override
            public Dialect dialect() {
                return real.dialect();
            }

            @Override
            public void play(DemoClient stage, MockExchange exchange) {
                exchange.rejectNext("closed");
                real.play(stage, exchange);
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), out, new PrintStream(out), new ShutdownSignal());

        assertThatThrownBy(new DemoCommand(terminal, List.of(rejected))::call)
                .hasMessageContaining("expected Accepted, not Rejected")
                .isInstanceOfSatisfying(
                        Failure.class, failure -> assertThat(failure.status()).isEqualTo(1));
    }
}
