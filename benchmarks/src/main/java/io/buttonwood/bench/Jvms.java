package io.buttonwood.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.bench.engine.Contender;
import io.buttonwood.bench.stub.Stub;
import io.buttonwood.bench.trial.Outcome;
import io.buttonwood.bench.trial.Plan;
import io.buttonwood.bench.trial.Trial;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.agrona.IoUtil;

/** Starts the other processes, and clears up after them. */
final class Jvms {
    /** The same for every engine. This collector has no thread that runs beside the application's. */
    static final List<String> COMMON = List.of("-XX:+UseParallelGC", "-Xms1g", "-Xmx8g", "-XX:+AlwaysPreTouch");

    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final long GRACE_MILLIS = 120_000;

    private final Path target;
    private final Path work;
    private final Path aeron;
    private final Options options;

    Jvms(Path target, Options options) {
        this.target = target;
        this.work = target.resolve("work-" + ProcessHandle.current().pid());
        // Aeron wants shared memory. It is named here so that it is freed even if its process is killed.
        Path shared = Path.of("/dev/shm");
        this.aeron = (Files.isDirectory(shared) ? shared : work)
                .resolve("buttonwood-aeron-" + ProcessHandle.current().pid());
        this.options = options;
    }

    /** A running stub. It spins only while a client is connected. */
    record Venue(Process process, int port) implements AutoCloseable {
        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    Venue stub(Stub.Waiting waiting) throws IOException {
        Process process = java(List.of("-XX:+UseSerialGC"), CLASS_PATH, Stub.class, List.of(waiting.name()))
                .start();
        BufferedReader output = process.inputReader(UTF_8);
        return new Venue(process, Integer.parseInt(output.readLine()));
    }

    /** Runs a trial from an empty directory. */
    Outcome run(Plan plan, Venue venue) throws IOException, InterruptedException {
        try {
            return runAndKeep(plan, venue);
        } finally {
            deleteWork();
        }
    }

    /** Leaves the directory for the next trial. */
    Outcome runAndKeep(Plan plan, Venue venue) throws IOException, InterruptedException {
        Contender contender = Contender.named(plan.engine());
        Path outcome = Files.createDirectories(work).resolve("outcome");
        List<String> arguments = new ArrayList<>(List.of(
                outcome.toString(),
                Integer.toString(venue.port()),
                work.resolve("engine").toString()));
        arguments.addAll(plan.arguments());
        Process process = java(jvmOptions(contender), classPath(contender), Trial.class, arguments)
                .redirectOutput(Redirect.INHERIT)
                .start();
        try {
            if (!process.waitFor(plan.millis() + GRACE_MILLIS, TimeUnit.MILLISECONDS) || process.exitValue() != 0) {
                throw new IllegalStateException("the trial failed: " + plan);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        return Outcome.read(outcome);
    }

    List<String> jvmOptions(Contender contender) {
        // The script gave this JVM the flags that the SDK needs.
        return Stream.of(
                        ManagementFactory.getRuntimeMXBean().getInputArguments(),
                        COMMON,
                        contender.jvmOptions(),
                        List.of("-Daeron.dir=" + aeron),
                        options.jvmOptions())
                .flatMap(List::stream)
                .toList();
    }

    Path jmhLog() {
        return target.resolve("jmh.log");
    }

    String classPath(Contender contender) {
        return contender.isArtio() ? target.resolve("artio-agrona.jar") + File.pathSeparator + CLASS_PATH : CLASS_PATH;
    }

    /** For the end of a run, however it ends. */
    void cleanUp() {
        ProcessHandle.current().children().forEach(child -> {
            child.destroyForcibly();
            child.onExit().join();
        });
        deleteWork();
    }

    private void deleteWork() {
        IoUtil.delete(work.toFile(), true);
        IoUtil.delete(aeron.toFile(), true);
    }

    private static ProcessBuilder java(
            List<String> jvmOptions, String classPath, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectError(Redirect.INHERIT);
    }
}
