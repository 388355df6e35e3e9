package io.buttonwood.cli.decode;

import io.buttonwood.cli.terminal.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The bytes that a hex dump shows: bare digits, or the lines of xxd, hexdump -C, od -t x1 or Wireshark. */
final class HexDump implements ByteSource {
    private static final int SAMPLE_BYTES = 16;
    private static final Pattern TEXT = Pattern.compile("\\uFEFF?[ -~\\s]{7}|\\uFEFF?[ -~\\s]+\\z");
    /** Bare digits may be grouped, but do not start with an offset. */
    private static final Pattern FIRST_WITH_OFFSET =
            Pattern.compile("(?:0x)?\\p{XDigit}{4,}:|0{4,} \\p{XDigit}{2}\\b|\\p{XDigit}{4,}\\h{2,}\\p{XDigit}{2} ");

    private static final Pattern OFFSET = Pattern.compile("(?:0x)?(\\p{XDigit}{4,15})(?::|\\b)");
    private static final Pattern WORD = Pattern.compile("(\\h+)(\\H+)");
    private static final Pattern NO_DIGIT = Pattern.compile("[\\h,:-]+|0[xX]|\\\\x");
    private static final int OCTAL_OFFSET_DIGITS = 7;

    private final Lines lines;
    private @Nullable Boolean hasOffsets;
    private int number;
    private long nextOffset = -1;
    private boolean starred;
    private byte[] last = {};
    private long repeats;
    private byte[] waiting = {};

    HexDump(Lines lines) {
        this.lines = lines;
    }

    /** Returns whether the input starts as text. A binary header has bytes that are not text in any encoding. */
    static boolean isText(InputStream in) throws IOException {
        Charset charset = Lines.detect(in);
        in.mark(SAMPLE_BYTES);
        byte[] sample = in.readNBytes(SAMPLE_BYTES);
        in.reset();
        return TEXT.matcher(new String(sample, charset)).lookingAt();
    }

    @Override
    public byte[] next() throws IOException {
        while (repeats == 0 && waiting.length == 0) {
            Lines.Line line = lines.next();
            if (line == null) {
                if (starred) {
                    throw bad("ends the dump, and no offset says how many lines its * stands for");
                }
                return waiting;
            }
            read(line);
        }
        if (repeats > 0) {
            repeats--;
        } else {
            last = waiting;
            waiting = new byte[0];
        }
        return last;
    }

    private void read(Lines.Line line) throws IOException {
        number = line.number();
        String text = line.text().strip();
        if (text.isEmpty()) {
            throw bad("is not text, or is longer than 1 MiB");
        } else if (text.startsWith("#")) {
            return;
        } else if (hasOffsets == null) {
            hasOffsets = FIRST_WITH_OFFSET.matcher(text).lookingAt();
        }
        if (!hasOffsets) {
            waiting = parse(NO_DIGIT.splitAsStream(text).toList());
        } else if (text.equals("*")) {
            starred = true;
        } else {
            readAfterOffset(text);
        }
    }

    private void readAfterOffset(String text) throws IOException {
        Matcher offset = OFFSET.matcher(text);
        if (!offset.lookingAt()) {
            throw bad("does not start with an offset, as the first line does");
        }
        String digits = offset.group(1);
        boolean isOctal = digits.length() == OCTAL_OFFSET_DIGITS && digits.matches("[0-7]+");
        long start = Long.parseLong(digits, isOctal ? 8 : 16);
        long gap = nextOffset < 0 || start == 0 ? 0 : start - nextOffset;
        if (starred && gap > 0 && last.length > 0 && gap % last.length == 0) {
            repeats = gap / last.length;
        } else if (gap != 0 || starred) {
            throw bad("has the offset " + digits + ", which does not follow from the lines before it");
        }
        starred = false;
        waiting = parse(words(text.substring(offset.end()), !offset.group().endsWith(":")));
        nextOffset = start + waiting.length;
    }

    /** Returns the hex words before the wide gap that starts the text column. Some dumps also have a gap mid-line. */
    private static List<String> words(String text, boolean mayBeHalved) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find(); words.add(word.group(2))) {
            int gap = word.group(1).length();
            boolean halves = mayBeHalved && gap == 2 && words.size() == 8;
            if (!words.isEmpty() && gap > 1 && !(halves && word.group(2).length() == 2)) {
                break;
            }
        }
        return words;
    }

    private byte[] parse(List<String> words) throws IOException {
        for (String word : words) {
            if (word.length() % 2 != 0 || !word.chars().allMatch(HexFormat::isHexDigit)) {
                // The line is not quoted, as it may be from a FIX log and hold a password.
                throw bad("is not pairs of hex digits. This dialect needs raw bytes, or a dump such as xxd makes");
            }
        }
        return HexFormat.of().parseHex(String.join("", words));
    }

    private IOException bad(String cause) {
        return new IOException("line " + number + " " + cause);
    }
}
