package io.buttonwood.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a stream into lines, however an editor saved it. Each line is decoded by itself and as soon as it ends, so
 * that a bad byte costs one line, and a live pipe is never kept waiting.
 */
final class Lines {
    private static final int LONGEST_BYTES = 1 << 20;
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    /** Files that were joined have a byte-order mark each, and DOS tools end a file with control-Z. */
    private static final Pattern MARKS = Pattern.compile("^\uFEFF+|\u001A$");

    /** A line that is not blank: its text or, if it has a fault, none. */
    record Line(int number, String text, @Nullable String fault) {}

    private final InputStream in;
    private final Charset charset;
    private final byte[] lineFeed;
    private final byte[] carriageReturn;
    private int number;
    private boolean afterCarriageReturn;
    private boolean ended;

    /** Waits for the first bytes. */
    Lines(InputStream source) throws IOException {
        in = new BufferedInputStream(source);
        charset = detect(in);
        lineFeed = "\n".getBytes(charset);
        carriageReturn = "\r".getBytes(charset);
    }

    /** Null at the end. */
    @Nullable
    Line next() throws IOException {
        while (!ended) {
            Line line = decode(readLine());
            if (line.fault() != null || !line.text().isBlank()) {
                return line;
            }
        }
        return null;
    }

    private byte[] readLine() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        number++;
        while (!ended) {
            byte[] unit = in.readNBytes(lineFeed.length);
            boolean isLineFeed = Arrays.equals(unit, lineFeed);
            boolean secondOfPair = isLineFeed && afterCarriageReturn;
            afterCarriageReturn = Arrays.equals(unit, carriageReturn);
            ended = unit.length < lineFeed.length;
            if (afterCarriageReturn || (isLineFeed && !secondOfPair)) {
                break;
            } else if (!secondOfPair && bytes.size() <= LONGEST_BYTES) {
                bytes.writeBytes(unit);
            }
        }
        return bytes.toByteArray();
    }

    private Line decode(byte[] bytes) {
        if (bytes.length > LONGEST_BYTES) {
            return new Line(number, "", "the line is longer than 1 MiB");
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            return new Line(
                    number, MARKS.matcher(charset.newDecoder().decode(buffer)).replaceAll(""), null);
        } catch (CharacterCodingException e) {
            int at = buffer.position();
            return new Line(
                    number,
                    "",
                    String.format(
                            Locale.ROOT,
                            "byte %d (0x%02X) is not valid %s: save the requests as UTF-8",
                            at + 1,
                            bytes[at],
                            charset));
        }
    }

    /** By the byte-order mark or, as JSON starts with an ASCII character, by where the zero bytes are. */
    static Charset detect(InputStream in) throws IOException {
        in.mark(4);
        String start = HexFormat.of().formatHex(in.readNBytes(2));
        if (start.matches("fffe|..00")) {
            start += HexFormat.of().formatHex(in.readNBytes(2));
        }
        in.reset();
        if (start.matches("0000feff|000000..")) {
            return UTF_32BE;
        } else if (start.matches("fffe0000|..000000")) {
            return UTF_32LE;
        } else if (start.matches("feff|00..")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
