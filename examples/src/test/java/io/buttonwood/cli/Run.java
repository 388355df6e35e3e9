package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.buttonwood.cli.terminal.ShutdownSignal;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.support.Await;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One command, running in this JVM on a thread of its own, with a pipe for its standard input. */
final class Run implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Output out = new Output();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final ShutdownSignal stop = new ShutdownSignal();
    private final Pipe pipe = Pipe.open();
    private final CompletableFuture<Integer> status;

    private static final class Output extends OutputStream {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        volatile boolean broken;

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] source, int offset, int length) throws IOException {
            if (broken) {
                throw new IOException("Broken pipe");
            }
            bytes.write(source, offset, length);
            notifyAll();
        }
    }

    private Run(Object... args) throws IOException {
        Terminal terminal =
                new Terminal(Channels.newInputStream(pipe.source()), out, new PrintStream(err, true, UTF_8), stop);
        String[] words =
                withLongTimeout(Arrays.stream(args).map(Object::toString).toList());
        status = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return Buttonwood.run(terminal, words);
                    } finally {
                        stop.finished();
                    }
                },
                task -> new Thread(task).start());
    }

    /** Gives {@code send} a long timeout, unless the test has set one that it means to reach. */
    private static String[] withLongTimeout(List<String> args) {
        List<String> words = new ArrayList<>(args);
        if (words.indexOf("send") == 0 && words.contains("--config") && !words.contains("--timeout")) {
            words.addAll(1, List.of("--timeout", Long.toString(Await.TIMEOUT.toSeconds() / 2)));
        }
        return words.toArray(String[]::new);
    }

    static Run start(Object... args) throws IOException {
        return new Run(args);
    }

    /** Runs to the end, with empty input. */
    static Run of(Object... args) throws Exception {
        return start(args).finish();
    }

    /** Writes lines to standard input. Single quotes stand for double ones. */
    Run type(String... lines) throws IOException {
        return type((String.join("\n", lines).replace('\'', '"') + "\n").getBytes(UTF_8));
    }

    Run type(byte[] bytes) throws IOException {
        pipe.sink().write(ByteBuffer.wrap(bytes));
        return this;
    }

    Run await(String text) throws InterruptedException {
        long deadline = System.nanoTime() + Await.TIMEOUT.toNanos();
        synchronized (out) {
            while (!out().contains(text)) {
                long left = deadline - System.nanoTime();
                assertThat(left).as("%s in:%n%s%n%s", text, out(), err()).isPositive();
                TimeUnit.NANOSECONDS.timedWait(out, left);
            }
        }
        return this;
    }

    void breakOutput() {
        out.broken = true;
    }

    Run interrupt() {
        stop.requestAndWait();
        return this;
    }

    void endInput() throws IOException {
        pipe.sink().close();
    }

    /** Ends the input, and waits for the command to end. */
    Run finish() throws Exception {
        endInput();
        status();
        pipe.source().close();
        return this;
    }

    int status() throws Exception {
        return status.get(Await.TIMEOUT.toSeconds(), TimeUnit.SECONDS);
    }

    void assertRefusedWithNoOutput() throws Exception {
        assertThat(status()).isEqualTo(2);
        assertThat(out()).isEmpty();
    }

    String out() {
        return out.bytes.toString(UTF_8);
    }

    String err() {
        return err.toString(UTF_8);
    }

    List<JsonNode> json() throws IOException {
        List<JsonNode> lines = new ArrayList<>();
        for (String line : out().lines().toList()) {
            lines.add(JSON.readTree(line));
        }
        return lines;
    }

    List<String> eventNames() throws IOException {
        return json().stream().map(line -> line.path("event").asText()).toList();
    }

    List<JsonNode> events(String name) throws IOException {
        return json().stream()
                .filter(line -> line.path("event").asText().equals(name))
                .toList();
    }

    /** The only event of this name. */
    JsonNode event(String name) throws IOException {
        assertThat(events(name)).as("%s in:%n%s%n%s", name, out(), err()).hasSize(1);
        return events(name).get(0);
    }

    @Override
    public void close() throws IOException {
        interrupt();
        pipe.sink().close();
        pipe.source().close();
    }
}
