package io.buttonwood.support.venue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Printable;
import io.buttonwood.api.RawMessage;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds a venue's messages by hand. It shares no code with the SDK, so that one mistake cannot pass on both sides. */
public final class Frames {
    private static final Pattern BINARY_FIELD = Pattern.compile("'([^']*)'(?::(\\d+))?|(\\d+):(\\d)|([^\\s']+)");

    private Frames() {}

    /** Puts a header and a checksum around a FIX body whose separators are written as |. */
    public static byte[] fix(String beginString, String body) {
        return fixVerbatim(beginString, body.replace('|', '\u0001'));
    }

    /** Puts a header and a checksum around a FIX body that has real separators. */
    public static byte[] fixVerbatim(String beginString, String body) {
        String text = "8=" + beginString + "\u00019=" + body.length() + "\u0001" + body;
        int sum = 0;
        for (byte each : text.getBytes(ISO_8859_1)) {
            sum += each & 0xFF;
        }
        return (text + "10=" + Integer.toString(1000 + sum % 256).substring(1) + "\u0001").getBytes(ISO_8859_1);
    }

    /** Returns the bytes of a FIX message as text, with | for each separator. */
    public static String fixText(byte[] bytes) {
        return new String(bytes, ISO_8859_1).replace('\u0001', '|');
    }

    /**
     * Returns the bytes of a binary message. Each field is hex digits, {@code 'text'}, {@code 'text':width} for text
     * that is padded with zero bytes, or {@code number:width} for a decimal number that is written big-endian.
     */
    public static byte[] bytes(String fields) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Matcher field = BINARY_FIELD.matcher(fields); field.find(); ) {
            if (field.group(1) != null) {
                byte[] text = field.group(1).getBytes(ISO_8859_1);
                out.writeBytes(field.group(2) == null ? text : Arrays.copyOf(text, Integer.parseInt(field.group(2))));
            } else if (field.group(3) != null) {
                byte[] value = new byte[Long.BYTES];
                ByteBuffer.wrap(value).putLong(Long.parseLong(field.group(3)));
                int width = Integer.parseInt(field.group(4));
                out.write(value, value.length - width, width);
            } else {
                out.writeBytes(HexFormat.of().parseHex(field.group(5)));
            }
        }
        return out.toByteArray();
    }

    /** Wraps bytes as a message that a typed view can read. */
    public static RawMessage raw(byte[] bytes) {
        return new RawMessage() {
            @Override
            public int length() {
                return bytes.length;
            }

            @Override
            public byte byteAt(int index) {
                return bytes[index];
            }

            @Override
            public void copyTo(byte[] target, int offset) {
                System.arraycopy(bytes, 0, target, offset, bytes.length);
            }

            @Override
            public String toString() {
                return Printable.of(new String(bytes, ISO_8859_1));
            }
        };
    }
}
