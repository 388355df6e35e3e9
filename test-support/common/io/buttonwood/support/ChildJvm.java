package io.buttonwood.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a class's main method in a new JVM with the test's class path, and keeps each line that it prints. */
public final class ChildJvm implements AutoCloseable {
    /** A child fails by itself if one of its steps stalls. Only a hang therefore reaches this limit. */
    private static final Duration BACKSTOP = Duration.ofMinutes(12);

    private final Process process;
    private final Thread reader;
    private final boolean launched;
    private final Queue<String> lines = new ConcurrentLinkedQueue<>();

    private ChildJvm(List<String> command, boolean launched) throws IOException {
        this.launched = launched;
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // The JVM would announce these, and they could supply flags that a test leaves out.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.start();
        reader = new Thread(this::read, "child-output");
        reader.setDaemon(true);
        reader.start();
    }

    /** Starts a child with the usual {@link #flags}. */
    public static ChildJvm start(Class<?> main, String... arguments) throws IOException {
        return start(flags(), main, arguments);
    }

    public static ChildJvm start(List<String> options, Class<?> main, String... arguments) throws IOException {
        return startUnder(List.of(), options, main, arguments);
    }

    /** Starts a child under a launcher: a command that runs the rest of its arguments, and ends when they do. */
    public static ChildJvm startUnder(List<String> launcher, List<String> options, Class<?> main, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.add("-Dorg.slf4j.simpleLogger.defaultLogLevel=warn");

        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return new ChildJvm(command, !launcher.isEmpty());
    }

    /**
     * Returns this JVM's access flags, one that allows only the C1 compiler, and the options given. C1 starts fast, and
     * hides no allocation by escape analysis.
     */
    public static List<String> flags(String... more) {
        return Stream.concat(
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(option -> option.matches("--(add-|enable-native-access|sun-misc-unsafe).*")),
                        Stream.concat(Stream.of("-XX:TieredStopAtLevel=1"), Stream.of(more)))
                .toList();
    }

    /** Runs a child to its end, requires status 0, and returns its output. */
    public static String run(List<String> options, Class<?> main, String... arguments) throws IOException {
        try (ChildJvm child = start(options, main, arguments)) {
            return child.awaitSuccess();
        }
    }

    /** Returns whether this machine has the launcher and lets us use it. */
    public static boolean canStartUnder(List<String> launcher) throws InterruptedException {
        List<String> command = new ArrayList<>(launcher);
        command.add("true");
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Called in a child, halts it when its parent closes its input or dies. No child then outlives its test. */
    public static void haltAtEndOfInput() throws IOException {
        System.in.readAllBytes();
        Runtime.getRuntime().halt(0);
    }

    public void writeLine(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for a line with this start, and returns the rest of that line. */
    public String awaitLine(String start) {
        Supplier<Optional<String>> found =
                () -> lines.stream().filter(line -> line.startsWith(start)).findFirst();
        Supplier<String> failureMessage = () -> "expected \"" + start + "\", but the child printed:\n" + output();
        Await.polling(() -> 0, BACKSTOP, () -> !reader.isAlive() || found.get().isPresent(), failureMessage);
        return found.get()
                .orElseThrow(() -> new AssertionError(failureMessage.get()))
                .substring(start.length());
    }

    public boolean hasPrinted(String start) {
        return lines.stream().anyMatch(line -> line.startsWith(start));
    }

    public int awaitExit() {
        return awaitExit(BACKSTOP);
    }

    public int awaitExit(Duration timeout) {
        Await.polling(
                () -> 0,
                timeout,
                () -> !process.isAlive() && !reader.isAlive(),
                () -> "the child still runs:\n" + output());
        return process.exitValue();
    }

    /** Waits for the child to exit with status 0, and returns its output. */
    public String awaitSuccess() {
        assertThat(awaitExit()).as(output()).isZero();
        return output();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public String output() {
        return String.join("\n", lines);
    }

    /** Kills it, with SIGKILL where there are signals. */
    @Override
    public void close() {
        // Through the handle, as the process's own method would also close the output before it is all read.
        // A launcher is left to see its child end, so that the JVM is gone when this returns.
        process.children()
                .filter(unused -> launched)
                .findFirst()
                .orElse(process.toHandle())
                .destroyForcibly();
        awaitExit();
        process.destroy();
    }

    private void read() {
        try (BufferedReader output = process.inputReader(UTF_8)) {
            output.lines().forEach(lines::add);
        } catch (IOException | UncheckedIOException e) {
            lines.add(e.toString());
        }
    }
}
