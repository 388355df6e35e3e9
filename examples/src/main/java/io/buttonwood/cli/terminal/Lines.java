package io.buttonwood.cli.terminal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a stream into lines, however an editor saved it. Each line is decoded by itself and as soon as it ends, so
 * that a bad byte costs one line, and a live pipe is never kept waiting.
 */
public final class Lines {
    private static final int LONGEST_BYTES = 1 << 20;
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    /** Files that were joined have a byte-order mark each, and DOS tools end a file with control-Z. */
    private static final Pattern MARKS = Pattern.compile("^\uFEFF+|\u001A$");

    /** Text pasted from a page has no-break spaces, which nobody can tell from plain ones. */
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");

    /** A byte that does not decode is kept as this plus its value: half a surrogate pair, which no text has. */
    private static final int UNDECODED = 0xDC00;

    private static final int SAMPLE_BYTES = 4096;

    /** A line that is not blank. Its fault is a byte that did not decode or, if it has no text, that it is too long. */
    public record Line(int number, String text, @Nullable String fault) {
        public boolean isTooLong() {
            return fault != null && text.isEmpty();
        }

        public boolean isComment() {
            return startsComment(text.stripLeading());
        }
    }

    private final InputStream in;
    private final Charset charset;
    private final byte[] lineFeed;
    private final byte[] carriageReturn;
    private int number;
    private boolean afterCarriageReturn;
    private boolean ended;

    /** Waits for the first bytes. */
    public Lines(InputStream source) throws IOException {
        in = new BufferedInputStream(source);
        charset = detect(in);
        lineFeed = "\n".getBytes(charset);
        carriageReturn = "\r".getBytes(charset);
    }

    /** Returns whether the text starts a comment. A code fence counts, as it comes with text copied from a chat. */
    public static boolean startsComment(String text) {
        return text.startsWith("#") || text.startsWith("//") || text.startsWith("```");
    }

    public static boolean isUndecoded(int codePoint) {
        return (codePoint & ~0xFF) == UNDECODED;
    }

    /** Returns whether a character is a space of any kind, or a mark of no width. */
    public static boolean isUnseen(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Returns the next line that is not blank, or null at the end. */
    @Nullable
    public Line next() throws IOException {
        while (!ended) {
            Line line = decode(readLine());
            if (line.fault() != null || !line.text().chars().allMatch(Lines::isUnseen)) {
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
        ByteBuffer source = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = charset.newDecoder();
        String fault = null;
        for (CoderResult result = decoder.decode(source, text, true);
                result.isError();
                result = decoder.decode(source, text, true)) {
            if (fault == null) {
                fault = String.format(
                        Locale.ROOT,
                        "byte %d (0x%02X) is not valid %s: save the requests as UTF-8",
                        source.position() + 1,
                        bytes[source.position()],
                        charset);
            }
            for (int i = 0; i < result.length(); i++) {
                text.put((char) (UNDECODED | (source.get() & 0xFF)));
            }
        }
        // Some systems save an accent apart from its letter. Joined, it is the same text, and fits Latin-1.
        String joined = Normalizer.normalize(MARKS.matcher(text.flip()).replaceAll(""), Normalizer.Form.NFC);
        return new Line(number, ODD_SPACE.matcher(joined).replaceAll(" "), fault);
    }

    /** Detects the encoding by the byte-order mark or, as most of the text is ASCII, by where the zero bytes are. */
    public static Charset detect(InputStream in) throws IOException {
        in.mark(SAMPLE_BYTES);
        String start = HexFormat.of().formatHex(in.readNBytes(2));
        if (start.matches("fffe|..00")) {
            start += HexFormat.of().formatHex(in.readNBytes(2));
        }
        in.reset();
        // Only what has come, as a live pipe may have no more for now.
        byte[] sample = in.readNBytes(Math.min(SAMPLE_BYTES, in.available()));
        in.reset();
        if (start.matches("0000feff|000000..")) {
            return UTF_32BE;
        } else if (start.matches("fffe0000|..000000")) {
            return UTF_32LE;
        } else if (start.startsWith("feff") || start.startsWith("fffe")) {
            return start.startsWith("feff") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < sample.length; i++) {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }
        if (8 * Math.abs(zeros[0] - zeros[1]) <= sample.length) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
