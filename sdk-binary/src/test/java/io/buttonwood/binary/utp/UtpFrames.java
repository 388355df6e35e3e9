package io.buttonwood.binary.utp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.RawMessage;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Messages written out by hand, sharing nothing with the SDK. */
final class UtpFrames {
    static final String HEARTBEAT = "0001 0008 00000000";
    static final String TEST_REQUEST = "0011 0008 00000000";

    private static final Pattern TOKEN = Pattern.compile("'([^']*)'(?::(\\d+))?|(\\S+)");

    private UtpFrames() {}

    /** Reads hex, {@code 'text'}, and {@code 'text':width} for text padded with zero bytes. */
    static byte[] bytes(String literal) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Matcher token = TOKEN.matcher(literal); token.find(); ) {
            if (token.group(3) != null) {
                out.writeBytes(HexFormat.of().parseHex(token.group(3)));
            } else {
                byte[] text = token.group(1).getBytes(ISO_8859_1);
                out.writeBytes(token.group(2) == null ? text : Arrays.copyOf(text, Integer.parseInt(token.group(2))));
            }
        }
        return out.toByteArray();
    }

    static String id(int number) {
        return "ABC %04d/01042027".formatted(number);
    }

    static String logon(int lastReceived) {
        return "0021 003C 00000000 %08X 'FIRM1':12 '':32 '0' '0' 0000".formatted(lastReceived);
    }

    static String logonReject(int code) {
        return "0141 003C 00000000 00000007 00000009 %04X 'No':40 0000".formatted(code);
    }

    static String ack(int number, int order) {
        return "0091 0038 %08X 0000007B 02255100 'ABCD':5 '':5 '':10 '%s' '1' 0000".formatted(number, id(order));
    }

    /** The execution id is the number of shares, so give each fill its own. */
    static String fill(int number, int order, int shares, int leaves) {
        return "0081 0074 %08X 0000007B 02255100 %08X %08X 000003E8 '2' '1' '2' 'N' 'ABCD':5 '':5 '':5 'ANON':5 '0':5 '':6 '2':6 '%d':10 '':10 '77':10 '%s'"
                .formatted(number, leaves, shares, shares, id(order));
    }

    static RawMessage raw(byte[] bytes) {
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
        };
    }
}
