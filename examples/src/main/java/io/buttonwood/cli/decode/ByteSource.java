package io.buttonwood.cli.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.cli.terminal.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;

/** Gives an input's bytes in pieces, as they arrive. */
@FunctionalInterface
interface ByteSource {
    int SIZE = 1 << 16;

    /** Waits for more, and gives an empty array at the end. */
    byte[] next() throws IOException;

    static ByteSource of(InputStream in) {
        byte[] buffer = new byte[SIZE];
        return () -> Arrays.copyOf(buffer, Math.max(0, in.read(buffer)));
    }

    /** Converts UTF-16 and UTF-32 to UTF-8. Other text is left alone, because a checksum covers its exact bytes. */
    static ByteSource ofText(InputStream in) throws IOException {
        Charset charset = Lines.detect(in);
        if (charset.equals(UTF_8)) {
            return of(in);
        }
        Reader reader = new InputStreamReader(in, charset);
        char[] buffer = new char[SIZE];
        // A decoder gives both halves of a surrogate pair or neither, so each piece is whole.
        return () -> new String(buffer, 0, Math.max(0, reader.read(buffer))).getBytes(UTF_8);
    }

    /** Refuses a packet capture or an archive, whose messages are in pieces and would be misread. */
    static void refuseContainer(InputStream in) throws IOException {
        in.mark(4);
        String magic = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        if (magic.matches("a1b2c3d4|d4c3b2a1|a1b23c4d|4d3cb2a1|0a0d0d0a")) {
            throw new IOException("pcap is not supported. Save the TCP stream's own bytes, as Wireshark's"
                    + " Follow TCP Stream does with Raw");
        } else if (magic.matches("1f8b08..|504b0304|28b52ffd|fd377a58|425a683.")) {
            throw new IOException("it is compressed. Unpack it first, as in: zcat FILE | buttonwood decode -");
        }
    }
}
