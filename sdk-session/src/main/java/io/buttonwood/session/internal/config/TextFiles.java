package io.buttonwood.session.internal.config;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Decodes a small file however an editor saved it. */
final class TextFiles {
    /** Stands for a byte that is not UTF-8. It is harmless in a comment, and is refused in a value. */
    static final char UNDECODED = '\uFFFD';

    private TextFiles() {}

    static String read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, charset(bytes));
        // Text pasted from a page has no-break spaces, which YAML does not count as spaces.
        text = text.replace('\u00A0', ' ');
        // DOS tools end a file with control-Z.
        return text.replaceFirst("^\uFEFF+", "").replaceFirst("\u001A\\s*$", "").replaceAll("\r+\n|\r", "\n");
    }

    /** Detects the encoding by the byte-order mark or, as the first character is ASCII, by where zero bytes are. */
    private static Charset charset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        } else if (start.matches("(feff|00..).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
