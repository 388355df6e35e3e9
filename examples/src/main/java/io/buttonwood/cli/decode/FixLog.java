package io.buttonwood.cli.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.cli.decode.DecodeOutput.Place;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Explanation;
import io.buttonwood.session.spi.Frame;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the FIX messages in a log, wherever on a line they are, and passes over all else. */
final class FixLog {
    private static final byte[] HEARTBEAT = "8=FIX.4.2\0019=5\00135=0\00110=161\001".getBytes(ISO_8859_1);

    /** A start without its BodyLength. */
    private static final Pattern DAMAGED = Pattern.compile("8=FIX[T.0-9]*(\\x01|\\||\\^A|;)([0-9\\r\\n]|\\z)");

    private static final Pattern CUT_OFF = Pattern.compile("8=FIX[T.0-9]*\\^?(\\z|[\\r\\n])");
    private static final int LONGEST_START = 16;

    /** How a message's start looks if UTF-16 is read as bytes, or bytes as UTF-16 of either order and alignment. */
    private static final List<String> MISREAD_STARTS = List.of(
            "8\0=\0F\0I\0X",
            misread("8=FI", StandardCharsets.UTF_16LE),
            misread("=FIX", StandardCharsets.UTF_16LE),
            misread("8=FI", StandardCharsets.UTF_16BE),
            misread("=FIX", StandardCharsets.UTF_16BE));

    private final PeekableInput in;
    private final Explainer explainer;
    private final DecodeOutput output;
    private long line = 1;
    private int before = '\n';
    private boolean toldOfEncoding;

    FixLog(PeekableInput in, Explainer explainer, DecodeOutput output) {
        this.in = in;
        this.explainer = explainer;
        this.output = output;
    }

    /** Returns whether the explainer is for FIX, which it shows by framing a FIX message. */
    static boolean isReadBy(Explainer explainer) {
        return explainer.frameLength(HEARTBEAT, 0, HEARTBEAT.length) == HEARTBEAT.length;
    }

    void read() throws IOException {
        for (int next = in.at(0); next != PeekableInput.END; next = in.at(0)) {
            String separator = next == '8' ? separator() : null;
            if (separator != null) {
                message(separator);
                continue;
            } else if ((next == '8' || next > 0x7F) && isInAnotherEncoding()) {
                output.unreadable(place(), "the log mixes UTF-16 with another encoding, and a message here is lost");
            } else if (next == '1' && isTrailer()) {
                output.unreadable(place(), "a message ends here, but its start is missing");
            }
            skip(1);
        }
    }

    /** Returns the separator of the message that starts here, or null if none starts here. */
    private @Nullable String separator() throws IOException {
        String separator = LoggedMessage.separatorAt(in, 0);
        // After a digit, it is another tag that ends in 8.
        if (separator != null || isDigit(before) || !in.has("8=FIX", 0)) {
            return separator;
        }
        String start = in.text(0, LONGEST_START);
        Matcher damaged = DAMAGED.matcher(start);
        if (damaged.lookingAt()) {
            return damaged.group(1);
        }
        // A line of prose may end in a BeginString too.
        Matcher cut = CUT_OFF.matcher(start);
        return cut.lookingAt() && (cut.group(1).isEmpty() || before == '\n' || before == '\r') ? "\001" : null;
    }

    /** Returns whether a message starts here in another encoding, as when a shell has appended to the file. */
    private boolean isInAnotherEncoding() throws IOException {
        for (String start : MISREAD_STARTS) {
            if (in.has(start, 0)) {
                return true;
            }
        }
        return false;
    }

    private static String misread(String text, Charset as) {
        return new String(new String(text.getBytes(UTF_8), as).getBytes(UTF_8), ISO_8859_1);
    }

    private boolean isTrailer() throws IOException {
        boolean afterSeparator = before == 1 || before == '|' || before == ';' || before == 'A';
        return afterSeparator && in.has("10=", 0) && in.text(3, 4).matches("[0-9]{3}[\\x01|;^]");
    }

    private void message(String separator) throws IOException {
        if (separator.isEmpty()) {
            output.unreadable(place(), "the message has lost its separators, as SOH often is when text is copied");
            skip(1);
            return;
        }
        // A line break belongs to a message only if its length says so.
        LoggedMessage logged = new LoggedMessage(in, separator, true);
        WireMessage wire = WireMessage.of(logged);
        if (!wire.isIntact() && !isFramed(wire.bytes())) {
            logged = new LoggedMessage(in, separator, false);
            wire = WireMessage.of(logged);
        }
        if (logged.isTooLong()) {
            output.unreadable(place(), "the message is longer than 1 MiB");
        } else {
            explain(wire);
        }
        skip(logged.length());
    }

    private boolean isFramed(byte[] message) {
        return explainer.frameLength(message, 0, message.length) == message.length;
    }

    private void explain(WireMessage wire) {
        if (wire.sentIn() != null && !toldOfEncoding) {
            toldOfEncoding = true;
            output.note(
                    place(),
                    "the length and checksum are right for this text in " + wire.sentIn()
                            + ", so the log is taken to have been saved again in another encoding");
        }
        Explanation explanation = explainer.explain(new Frame().wrap(wire.bytes()));
        List<String> faults = new ArrayList<>(explanation.faults());
        if (wire.logHint() != null && !faults.isEmpty()) {
            faults.add(wire.logHint());
        }
        output.message(place(), new Explanation(explanation.name(), explanation.fields(), faults));
    }

    private void skip(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            int next = in.at(i);
            if (next == '\r' || (next == '\n' && before != '\r')) {
                line++;
            }
            before = next;
        }
        in.skip(count);
    }

    private Place place() {
        return new Place("line", line);
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
