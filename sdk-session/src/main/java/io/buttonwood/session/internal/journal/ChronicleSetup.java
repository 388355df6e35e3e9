package io.buttonwood.session.internal.journal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import net.openhft.chronicle.core.Jvm;
import net.openhft.chronicle.core.announcer.Announcer;
import net.openhft.chronicle.threads.ExecutorFactory;
import net.openhft.chronicle.threads.Threads;
import net.openhft.chronicle.wire.Wires;

/**
 * Starts Chronicle, once in a JVM, without the libraries that our POM excludes. An application that uses Chronicle itself
 * has them, and then finds Chronicle as it expects.
 */
public final class ChronicleSetup {
    private static final String CLASS_PATH = "java.class.path";

    private ChronicleSetup() {}

    public static void ensure() {
        Once.ensure();
    }

    /** Chronicle's own threads, such as its disk monitor's, die without its affinity library. */
    private static void usePlainThreads() {
        if (!isPresent("net/openhft/affinity/Affinity.class")) {
            Threads.executorFactory(new PlainThreads());
        }
    }

    /** Chronicle adds its class loader's jars to the property, for its compiler. In a Spring Boot jar each comes out as "/". */
    private static void keepClassPath() {
        String before = System.getProperty(CLASS_PATH);
        Wires.init();
        if (before != null
                && !before.equals(System.getProperty(CLASS_PATH))
                && !isPresent("net/openhft/compiler/CachedCompiler.class")) {
            System.setProperty(CLASS_PATH, before);
        }
    }

    /** Chronicle logs it only once. A thread's handlers cannot be put back, so the silence gets a thread of its own. */
    private static void skipAdvertisement() {
        Runnable announce = () -> {
            Jvm.setThreadLocalExceptionHandlers(null, null, null, null);
            Announcer.announce("net.openhft", "chronicle-queue");
        };
        CompletableFuture.runAsync(
                        announce,
                        task -> threads("buttonwood-setup", true)
                                .newThread(task)
                                .start())
                .join();
    }

    private static boolean isPresent(String resource) {
        return Threads.class.getClassLoader().getResource(resource) != null;
    }

    private static ThreadFactory threads(String name, boolean daemon) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(daemon);
            return thread;
        };
    }

    private static final class Once {
        static {
            keepClassPath();
            usePlainThreads();
            skipAdvertisement();
        }

        static void ensure() {}
    }

    private static final class PlainThreads implements ExecutorFactory {
        @Override
        public ExecutorService acquireExecutorService(String name, int count, boolean daemon) {
            return Executors.newFixedThreadPool(count, threads(name, daemon));
        }

        @Override
        public ScheduledExecutorService acquireScheduledExecutorService(String name, boolean daemon) {
            return Executors.newSingleThreadScheduledExecutor(threads(name, daemon));
        }
    }
}
