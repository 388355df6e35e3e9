package io.buttonwood.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Measures the memory and files that this process uses. */
public final class ProcessResources {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private ProcessResources() {}

    /** Returns the bytes that the calling thread has allocated so far. */
    public static long allocatedBytes() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    /**
     * Waits for this many more operations to end, and returns the mean bytes that each allocated on all threads but the
     * caller's. It prints the share of each thread that allocated.
     */
    public static double bytesPerOperation(LongSupplier completed, int operations) {
        long started = THREADS.getTotalStartedThreadCount();
        List<Thread> threads = new ArrayList<>(Thread.getAllStackTraces().keySet());
        threads.remove(Thread.currentThread());
        long[] ids = threads.stream().mapToLong(Thread::getId).toArray();
        long[] before = THREADS.getThreadAllocatedBytes(ids);
        long first = completed.getAsLong();
        Await.count("the operations", completed, first + operations);
        long count = completed.getAsLong() - first;
        long[] after = THREADS.getThreadAllocatedBytes(ids);
        assertThat(THREADS.getTotalStartedThreadCount())
                .as("threads ever started")
                .isEqualTo(started);
        long total = 0;
        for (int i = 0; i < ids.length; i++) {
            if (after[i] > before[i]) {
                System.out.printf("  %s: %d bytes in %d%n", threads.get(i).getName(), after[i] - before[i], count);
                total += after[i] - before[i];
            }
        }
        return (double) total / count;
    }

    public static long directBytes() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }

    /** Returns what each open file descriptor refers to. It works only on Linux. */
    public static List<String> descriptors() {
        List<String> targets = new ArrayList<>();
        for (File link : new File("/proc/self/fd").listFiles()) {
            try {
                targets.add(Files.readSymbolicLink(link.toPath()).toString());
            } catch (IOException expected) {
                // It was closed after it was listed.
            }
        }
        return targets;
    }

    /** Returns each descriptor or mapping of a file in the directory, deleted or not. It works only on Linux. */
    public static List<String> openFiles(Path directory) throws IOException {
        String prefix = directory.toRealPath() + "/";
        return Stream.concat(Files.readAllLines(Path.of("/proc/self/maps")).stream(), descriptors().stream())
                .filter(line -> line.contains(prefix))
                .map(line -> line.substring(line.indexOf(prefix) + prefix.length()))
                .toList();
    }
}
