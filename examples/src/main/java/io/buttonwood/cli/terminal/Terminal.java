package io.buttonwood.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.api.Printable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** A command's streams and shutdown signal. Results go to standard output, and all else to standard error. */
public record Terminal(InputStream in, OutputStream out, PrintStream err, ShutdownSignal stop) {
    /** Returns the process's own streams. It bypasses {@code System.out}, which hides a failed write. */
    public static Terminal ofProcess(ShutdownSignal stop) {
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err, stop);
    }

    /**
     * Writes and flushes one line of results.
     *
     * @throws Failure if it was not written
     */
    public void print(String line) {
        try {
            out.write((line + "\n").getBytes(UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    public void complain(String message) {
        err.println("buttonwood: " + Printable.of(message));
    }
}
