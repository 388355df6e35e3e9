package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.UTF_8;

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

/** A JVM of the test's own, with the test's class path. What it prints on either stream is kept, line by line. */
final class ChildJvm implements AutoCloseable {
    /** A child takes many steps, and ends by itself if one of them stalls. So only a hang reaches this. */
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

    /** With the flags that Buttonwood needs, and a compiler that starts fast. */
    static ChildJvm start(Class<?> main, String... arguments) throws IOException {
        return start(flags("-XX:TieredStopAtLevel=1"), main, arguments);
    }

    static ChildJvm start(List<String> options, Class<?> main, String... arguments) throws IOException {
        return startUnder(List.of(), options, main, arguments);
    }

    /** The launcher is a command that runs the rest of its line as its child, and ends when that does. */
    static ChildJvm startUnder(List<String> launcher, List<String> options, Class<?> main, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(List.of("-Dorg.slf4j.simpleLogger.defaultLogLevel=warn", LiveFixtures.dayOption()));

        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return new ChildJvm(command, !launcher.isEmpty());
    }

    /** The access flags that this JVM was given, and then some more options. */
    static List<String> flags(String... more) {
        return Stream.concat(
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(option -> option.matches("--(add-|enable-native-access|sun-misc-unsafe).*")),
                        Stream.of(more))
                .toList();
    }

    /** In a child: ends it when its parent closes its input or dies, so that none outlives a test. */
    static void haltAtEndOfInput() throws IOException {
        System.in.readAllBytes();
        Runtime.getRuntime().halt(0);
    }

    void writeLine(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** The rest of the first line that starts so. */
    String awaitLine(String start) {
        Supplier<Optional<String>> found =
                () -> lines.stream().filter(line -> line.startsWith(start)).findFirst();
        Supplier<String> failureMessage = () -> "expected \"" + start + "\", but the child printed:\n" + output();
        Await.until(BACKSTOP, () -> !reader.isAlive() || found.get().isPresent(), failureMessage);
        return found.get()
                .orElseThrow(() -> new AssertionError(failureMessage.get()))
                .substring(start.length());
    }

    boolean hasPrinted(String start) {
        return lines.stream().anyMatch(line -> line.startsWith(start));
    }

    int awaitExit() {
        return awaitExit(BACKSTOP);
    }

    int awaitExit(Duration timeout) {
        Await.until(timeout, () -> !process.isAlive() && !reader.isAlive(), () -> "the child still runs:\n" + output());
        return process.exitValue();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    String output() {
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
