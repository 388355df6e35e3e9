package io.buttonwood.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.api.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** What a command has of its process. Results go to standard output, and all else to standard error. */
public record Terminal(InputStream in, OutputStream out, PrintStream err, Stop stop) {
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
