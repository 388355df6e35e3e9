package io.buttonwood.cli.decode;

import static io.buttonwood.cli.decode.LoggedMessage.IN_DATA;
import static io.buttonwood.cli.decode.LoggedMessage.IN_TEXT;
import static io.buttonwood.cli.decode.LoggedMessage.SOH;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.api.Printable;
import io.buttonwood.fix.codec.FixFramer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A logged FIX message, restored to what it was on the wire. A log can alter a message in a few ways. Each is undone in
 * turn, until the message's own length and checksum are right. If they never are, the likeliest form is kept.
 *
 * @param text a character for each byte
 * @param sentIn the encoding that it was sent in, if the log has it in another
 * @param logHint why the log, and not the sender, may be to blame for a fault
 */
record WireMessage(
        String text,
        boolean isIntact,
        @Nullable Charset sentIn,
        @Nullable String logHint) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String WIRE = String.valueOf(SOH);
    private static final int MOST_HIDDEN_SEPARATORS = 3;

    static WireMessage of(LoggedMessage logged) {
        String separator = logged.separator();
        String likeliest = resolve(logged.text(), separator, WIRE);
        if (!logged.isComplete() || hasValidFraming(likeliest)) {
            return new WireMessage(likeliest, logged.isComplete(), null, null);
        }
        for (String text : List.of(
                likeliest,
                resolve(logged.text(), separator, separator),
                resolve(logged.text(), WIRE, WIRE),
                likeliest.replace("\r\n", "\n"))) {
            if (hasValidFraming(text)) {
                return new WireMessage(text, true, null, null);
            }
            String characters = characters(text);
            for (Charset charset : List.of(UTF_8, ISO_8859_1, WINDOWS)) {
                String sent = new String(characters.getBytes(charset), ISO_8859_1);
                if (hasValidFraming(sent) && charset.newEncoder().canEncode(characters)) {
                    return new WireMessage(sent, true, charset, null);
                }
            }
        }
        return new WireMessage(likeliest, false, null, logHint(likeliest, separator));
    }

    byte[] bytes() {
        return text.getBytes(ISO_8859_1);
    }

    private static String resolve(String text, String inText, String inData) {
        return text.replace(String.valueOf(IN_TEXT), inText).replace(String.valueOf(IN_DATA), inData);
    }

    private static boolean hasValidFraming(String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        return FixFramer.scan(bytes, 0, bytes.length, Integer.MAX_VALUE) == bytes.length;
    }

    /** Decodes the bytes as an editor would. */
    private static String characters(String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        String utf8 = new String(bytes, UTF_8);
        return Arrays.equals(utf8.getBytes(UTF_8), bytes) ? utf8 : new String(bytes, WINDOWS);
    }

    private static @Nullable String logHint(String text, String separator) {
        if (text.chars().anyMatch(c -> c > 0x7F)) {
            return "the log may be to blame: this text is not ASCII, and saving it in another encoding changes its bytes";
        }
        // Text that holds the separator and then tag=value cannot be told from the fields after it.
        int at = text.indexOf(SOH + "58=");
        String joined = text;
        for (int i = 0; at >= 0 && i < MOST_HIDDEN_SEPARATORS; i++) {
            at = joined.indexOf(SOH, at + 1);
            joined = at < 0 ? joined : joined.substring(0, at) + separator + joined.substring(at + 1);
            if (hasValidFraming(joined)) {
                return "the log may be to blame: all is right if Text (58) goes on past the next "
                        + Printable.quote(separator);
            }
        }
        return null;
    }
}
