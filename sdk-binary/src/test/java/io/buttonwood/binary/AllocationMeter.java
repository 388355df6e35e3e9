package io.buttonwood.binary;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.buttonwood.session.Router;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Measures what a router allocates, over TCP and with its journal on disk. The router has a JVM to itself, so that all
 * its threads count and the venue's do not. That JVM has only the C1 compiler, which hides nothing by escape analysis.
 */
public final class AllocationMeter {
    /** What the child runs. It needs a public constructor with no arguments. */
    public interface Load {
        /** Adds the session and a listener that keeps work in flight. The router's thread is started for it. */
        void configure(Router.Builder builder, String endpoint);

        /** How many operations have ended. Called from another thread, and may throw to report a fault. */
        long completed();

        InFlight inFlight();
    }

    private static final String RESULT = "bytes per operation: ";
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private AllocationMeter() {}

    /** The mean over this many operations, after the warm-up. The directory must be empty. */
    public static double bytesPerOperation(
            Class<? extends Load> load, String endpoint, Path directory, int warmUp, int operations)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("--(add-|enable-native-access|sun-misc-unsafe).*"))
                .forEach(command::add);
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));

        command.addAll(List.of(AllocationMeter.class.getName(), load.getName(), endpoint));
        command.addAll(List.of(directory.resolve("journal").toString(), "" + warmUp, "" + operations));
        Path output = directory.resolve("output");
        Process child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            child.waitFor();
        } finally {
            child.destroyForcibly();
        }
        String printed = Files.readString(output);
        String result = printed.lines()
                .filter(line -> line.startsWith(RESULT))
                .findFirst()
                .orElseThrow(() -> new AssertionError(printed));
        System.out.println(load.getSimpleName() + ", " + result);
        return Double.parseDouble(result.substring(RESULT.length()));
    }

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Load load = Class.forName(arguments[0])
                .asSubclass(Load.class)
                .getConstructor()
                .newInstance();
        Router.Builder builder = Router.builder().journal(Path.of(arguments[2]));
        load.configure(builder, arguments[1]);
        try (Router router = builder.start()) {
            load.inFlight().letAnswersPileUp(router);
            awaitMore(load, Integer.parseInt(arguments[3]));
            System.out.println(RESULT + measure(load, Integer.parseInt(arguments[4])));
        }
    }

    private static double measure(Load load, int operations) {
        long started = THREADS.getTotalStartedThreadCount();
        long[] ids = Arrays.stream(THREADS.getAllThreadIds())
                .filter(id -> id != Thread.currentThread().getId())
                .toArray();
        long[] before = THREADS.getThreadAllocatedBytes(ids);
        long first = load.completed();
        awaitMore(load, operations);
        long count = load.completed() - first;
        long[] after = THREADS.getThreadAllocatedBytes(ids);
        assertThat(THREADS.getTotalStartedThreadCount())
                .as("threads ever started")
                .isEqualTo(started);
        return IntStream.range(0, ids.length)
                        .mapToDouble(i -> Math.max(0, after[i] - before[i]))
                        .sum()
                / count;
    }

    private static void awaitMore(Load load, int operations) {
        awaitCount(load::completed, load.completed() + operations);
    }

    /** Waits for as long as the count keeps changing. */
    static void awaitCount(LongSupplier count, long target) {
        long last = -1;
        long changedAt = 0;
        for (long seen; (seen = count.getAsLong()) < target; last = seen) {
            changedAt = seen == last ? changedAt : System.nanoTime();
            assertThat(System.nanoTime() - changedAt)
                    .as("nanoseconds at %d of %d", seen, target)
                    .isLessThan(TimeUnit.MINUTES.toNanos(3));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
    }
}
