package io.buttonwood.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * One line on standard error that says how far a long read has got. It is silent unless that is a terminal and the read
 * has taken over a second. It is cheap enough to be told of every message.
 */
public final class ReadProgress implements AutoCloseable {
    private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();

    /** Where the progress and the results show. */
    enum Screen {
        /** Standard error is no terminal. */
        NONE,
        /** The results go to a file. */
        OWN,
        /** The results may reach the same terminal, if only through a pipe. */
        SHARED
    }

    private final PrintStream err;
    private final String label;
    private final Screen screen;
    private final LongSupplier nanoTime;
    private long due;
    private int drawn;

    /** The label is what is being done, such as "Reading the journal". */
    public ReadProgress(Terminal terminal, String label) {
        this(terminal.err(), label, screen(terminal), System::nanoTime);
    }

    public ReadProgress(PrintStream err, String label, Screen screen, LongSupplier nanoTime) {
        this.err = err;
        this.label = label;
        this.screen = screen;
        this.nanoTime = nanoTime;
        this.due = nanoTime.getAsLong() + QUIET_NANOS;
    }

    /** Shows a percentage. The total is in any unit, and may be passed by a source that grows. */
    public void fraction(long done, long total) {
        if (isDue()) {
            draw((int) Math.min(100, 100.0 * done / Math.max(1, total)) + "%");
        }
    }

    /** Shows a count, where the total is not known. The unit is a plural, such as "messages". */
    public void count(long done, String unit) {
        if (isDue()) {
            draw(String.format(Locale.ROOT, "%,d %s", done, unit));
        }
    }

    /** Prepares for a result. If results share the screen, the line is hidden until they pause for a second. */
    public void beforeOutput() {
        if (screen == Screen.SHARED) {
            erase();
            due = nanoTime.getAsLong() + QUIET_NANOS;
        }
    }

    /** Erases the line, before something else is written to standard error. It comes back by itself. */
    public void erase() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }

    @Override
    public void close() {
        erase();
    }

    private boolean isDue() {
        return screen != Screen.NONE && nanoTime.getAsLong() - due >= 0;
    }

    private void draw(String amount) {
        String line = Table.pad(label + ": " + amount, drawn);
        err.print("\r" + line);
        err.flush();
        drawn = line.length();
        due = nanoTime.getAsLong() + REDRAW_NANOS;
    }

    private static Screen screen(Terminal terminal) {
        if (!terminal.err().equals(System.err) || !errorIsTerminal()) {
            return Screen.NONE;
        }
        return Files.isRegularFile(Path.of("/dev/stdout")) ? Screen.OWN : Screen.SHARED;
    }

    /** Java can only ask of standard input and output together, so Linux is asked directly. */
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return hasConsole() && !Files.isRegularFile(Path.of("/dev/stderr"));
        }
    }

    /** From JDK 22 there may be a console with no terminal, and a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
