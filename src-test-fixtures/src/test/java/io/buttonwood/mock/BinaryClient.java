package io.buttonwood.mock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A raw socket that speaks in literal bytes. They are written as hex ({@code 0041}), a big-endian number and its length
 * ({@code 100:4}), or text and its padded length ({@code 'IBM':11}, {@code 'A'}). {@code ?:4} matches any four bytes.
 */
final class BinaryClient extends RawSocket {
    private static final Pattern TOKEN = Pattern.compile("'([^']*)'(?::(\\d+))?|(-?\\d+|\\?):(\\d+)|\\S+");

    BinaryClient(MockExchange mock) throws IOException {
        super(mock);
    }

    static byte[] bytes(String literal) {
        return HexFormat.of().parseHex(hex(literal));
    }

    BinaryClient send(String literal) throws IOException {
        socket.getOutputStream().write(bytes(literal));
        return this;
    }

    /** Reads one whole message, which must start with these bytes. */
    BinaryClient expect(String literal) throws IOException {
        String expected = hex(literal);
        char[] actual = HexFormat.of().formatHex(read()).toCharArray();
        for (int i = 0; i < Math.min(actual.length, expected.length()); i++) {
            actual[i] = expected.charAt(i) == '?' ? '?' : actual[i];
        }
        assertThat(new String(actual)).as(literal).startsWith(expected);
        return this;
    }

    byte[] read() throws IOException {
        int header = input.readInt();
        byte[] message = ByteBuffer.allocate(header & 0xFFFF).putInt(header).array();
        input.readFully(message, 4, message.length - 4);
        return message;
    }

    /** Hangs up, and waits until the venue has noticed. */
    void hangUp() throws IOException {
        socket.shutdownOutput();
        expectClosed();
    }

    private static String hex(String literal) {
        StringBuilder hex = new StringBuilder();
        Matcher token = TOKEN.matcher(literal);
        while (token.find()) {
            if (token.group(1) != null) {
                byte[] text = token.group(1).getBytes(ISO_8859_1);
                int length = token.group(2) == null ? text.length : Integer.parseInt(token.group(2));
                hex.append(HexFormat.of().formatHex(Arrays.copyOf(text, length)));
            } else if (token.group(3) == null) {
                hex.append(token.group());
            } else if (token.group(3).equals("?")) {
                hex.append("??".repeat(Integer.parseInt(token.group(4))));
            } else {
                String digits = "00".repeat(200) + HexFormat.of().toHexDigits(Long.parseLong(token.group(3)));
                hex.append(digits, digits.length() - 2 * Integer.parseInt(token.group(4)), digits.length());
            }
        }
        return hex.toString();
    }
}
