package io.buttonwood.cli.decode;

import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.ReadProgress;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.spi.Explanation;
import java.io.IOException;
import java.io.InputStream;

/** Prints what {@code decode} finds. Output is held back only until the next read, which may wait on a live log. */
final class DecodeOutput implements AutoCloseable {
    /** Where in the input: a line from 1, or a byte's offset from 0. */
    record Place(String unit, long number) {
        @Override
        public String toString() {
            return unit + " " + number;
        }
    }

    private final Terminal terminal;
    private final String source;
    private final boolean json;
    private final ReadProgress progress;
    private final StringBuilder pending = new StringBuilder();
    private long messages;
    private long faulty;
    private boolean anyUnreadable;

    DecodeOutput(Terminal terminal, String source, boolean json) {
        this.terminal = terminal;
        this.source = source;
        this.json = json;
        this.progress = new ReadProgress(terminal, "Decoding");
    }

    /** Wraps the input, to bring the output and progress up to date before each read. The size is 0 if unknown. */
    InputStream watch(InputStream in, long size) {
        return new InputStream() {
            private long done;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                flush();
                if (size > 0) {
                    progress.fraction(done, size);
                } else {
                    progress.count(messages, "messages");
                }
                int count = in.read(bytes, offset, length);
                done += Math.max(0, count);
                return count;
            }
        };
    }

    void message(Place place, Explanation explanation) {
        messages++;
        faulty += explanation.faults().isEmpty() ? 0 : 1;
        if (json) {
            pending.append(ExplanationLayout.json(messages, place, explanation)).append('\n');
        } else {
            pending.append(messages > 1 ? "\n" : "").append(ExplanationLayout.text(messages, place, explanation));
        }
        if (pending.length() >= ByteSource.SIZE) {
            flush();
        }
    }

    /** Reports something that should have been a message. */
    void unreadable(Place place, String cause) {
        anyUnreadable = true;
        note(place, cause);
    }

    void note(Place place, String text) {
        close();
        terminal.complain(source + ", " + place + ": " + text);
    }

    /** Prints the summary, and returns the exit code. */
    int conclude(String ifNoMessage) {
        close();
        if (messages == 0) {
            throw Failure.badInput(source + ": " + (anyUnreadable ? "no message could be read" : ifNoMessage));
        } else if (faulty > 0) {
            terminal.complain(
                    source + ": " + faulty + " faulty of " + messages + (messages == 1 ? " message" : " messages"));
        }
        return faulty > 0 || anyUnreadable ? Exit.TROUBLE : Exit.OK;
    }

    /** Prints all that is held back, and erases the progress line. */
    @Override
    public void close() {
        progress.erase();
        flush();
    }

    private void flush() {
        if (!pending.isEmpty()) {
            String lines = pending.substring(0, pending.length() - 1);
            pending.setLength(0);
            progress.beforeOutput();
            terminal.print(lines);
        }
    }
}
