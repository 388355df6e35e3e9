package io.buttonwood.bench.trial;

import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.SendLoop;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Runs a loop until the compiler has finished with it. On two cores, a busy compiler would leave the engine and the
 * stub to share one, where they get almost nothing done. The loop therefore runs in slices, and rests while there is
 * code to compile.
 */
final class WarmUp {
    private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long REST_MILLIS = 25;
    private static final long QUIET_COMPILER_MILLIS = 10;
    private static final int QUIET_SLICES = 10;

    private WarmUp() {}

    /** Warms the client up, and returns whether the compiler fell quiet in time. */
    static boolean run(Client client, SendLoop loop, long mostMillis)
            throws IOException, JMException, InterruptedException {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(mostMillis);
        int quiet = 0;
        while (quiet < QUIET_SLICES && System.nanoTime() - deadline < 0) {
            long before = compiler.getTotalCompilationTime();
            loop.run(client, SLICE_NANOS, Long.MAX_VALUE);
            while (isCompiling() && System.nanoTime() - deadline < 0) {
                Thread.sleep(REST_MILLIS);
                client.poll();
            }
            quiet = compiler.getTotalCompilationTime() - before <= QUIET_COMPILER_MILLIS ? quiet + 1 : 0;
        }
        return quiet == QUIET_SLICES;
    }

    /** The listing names each method that is queued or being compiled as {@code Class::method}. */
    private static boolean isCompiling() throws JMException {
        ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
        return ManagementFactory.getPlatformMBeanServer()
                .invoke(commands, "compilerQueue", null, null)
                .toString()
                .contains("::");
    }
}
