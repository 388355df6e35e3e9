package io.buttonwood.bench.load;

import java.io.IOException;

/** Keeps a spinning process from outliving a runner that was killed. */
public final class ParentWatchdog {
    private ParentWatchdog() {}

    /** Ends this process when its standard input closes. */
    public static void start() {
        Thread watcher = new Thread(ParentWatchdog::watch, "parent-watchdog");
        watcher.setDaemon(true);
        watcher.start();
    }

    private static void watch() {
        try {
            System.in.readAllBytes();
            System.exit(1);
        } catch (IOException e) {
            Abort.because(e.toString());
        }
    }
}
