package io.buttonwood.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.bench.engine.TestedEngine;
import io.buttonwood.bench.stub.Stub;
import io.buttonwood.bench.trial.Plan;
import io.buttonwood.bench.trial.Trial;
import io.buttonwood.bench.trial.TrialResult;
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

/** Starts the JVMs of the stub and the trials, and clears up after them. */
final class JvmLauncher {
    /** The same for every engine. This collector has no thread that runs beside the application's. */
    static final List<String> COMMON = List.of("-XX:+UseParallelGC", "-Xms1g", "-Xmx8g", "-XX:+AlwaysPreTouch");

    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final long GRACE_MILLIS = 120_000;

    private final Path target;
    private final Path work;
    private final Path aeron;
    private final Options options;

    JvmLauncher(Path target, Options options) {
        this.target = target;
        this.work = target.resolve("work-" + ProcessHandle.current().pid());
        // Aeron wants shared memory. It is named here so that it is freed even if its process is killed.
        Path shared = Path.of("/dev/shm");
        this.aeron = (Files.isDirectory(shared) ? shared : work)
                .resolve("buttonwood-aeron-" + ProcessHandle.current().pid());
        this.options = options;
    }

    /** A running stub. It spins only while a client is connected. */
    record RunningStub(Process process, int port) implements AutoCloseable {
        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    RunningStub stub(Stub.Waiting waiting) throws IOException {
        Process process = java(List.of("-XX:+UseSerialGC"), CLASS_PATH, Stub.class, List.of(waiting.name()))
                .start();
        BufferedReader output = process.inputReader(UTF_8);
        return new RunningStub(process, Integer.parseInt(output.readLine()));
    }

    /** Runs a trial from an empty directory. */
    TrialResult run(Plan plan, RunningStub stub) throws IOException, InterruptedException {
        try {
            return runAndKeep(plan, stub);
        } finally {
            deleteWork();
        }
    }

    /** Runs a trial, and leaves its directory for the next. */
    TrialResult runAndKeep(Plan plan, RunningStub stub) throws IOException, InterruptedException {
        TestedEngine tested = TestedEngine.named(plan.engine());
        Path result = Files.createDirectories(work).resolve("outcome");
        List<String> arguments = new ArrayList<>(List.of(
                result.toString(),
                Integer.toString(stub.port()),
                work.resolve("engine").toString()));
        arguments.addAll(plan.arguments());
        Process process = java(jvmOptions(tested), classPath(tested), Trial.class, arguments)
                .redirectOutput(Redirect.INHERIT)
                .start();
        try {
            if (!process.waitFor(plan.millis() + GRACE_MILLIS, TimeUnit.MILLISECONDS) || process.exitValue() != 0) {
                throw new IllegalStateException("the trial failed: " + plan);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        return TrialResult.read(result);
    }

    List<String> jvmOptions(TestedEngine tested) {
        // The script gave this JVM the flags that the SDK needs.
        return Stream.of(
                        ManagementFactory.getRuntimeMXBean().getInputArguments(),
                        COMMON,
                        tested.jvmOptions(),
                        List.of("-Daeron.dir=" + aeron),
                        options.jvmOptions())
                .flatMap(List::stream)
                .toList();
    }

    Path jmhLog() {
        return target.resolve("jmh.log");
    }

    String classPath(TestedEngine tested) {
        return tested.isArtio() ? target.resolve("artio-agrona.jar") + File.pathSeparator + CLASS_PATH : CLASS_PATH;
    }

    /** Ends the child processes and deletes their files, however the run ends. */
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
