package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Reads the files in a journal's directory. */
final class JournalFiles {
    /** The files are sparse and far longer, but no test that looks at them writes this much. */
    private static final int BYTES_READ = 2 << 20;

    private JournalFiles() {}

    /**
     * Returns the start of each file, by name. Empty files are not opened: closing a lock file would drop this
     * process's lock.
     */
    static Map<String, String> contents(Path directory) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                try (InputStream in =
                        Files.size(file) == 0 ? InputStream.nullInputStream() : Files.newInputStream(file)) {
                    contents.put(file.getFileName().toString(), new String(in.readNBytes(BYTES_READ), ISO_8859_1));
                }
            }
        }
        return contents;
    }

    /**
     * Returns the name, length and checksum of each file but the next day's, which a live router makes in its own time.
     */
    static List<String> fingerprints(Path directory) throws IOException {
        List<String> fingerprints = new ArrayList<>();
        for (Map.Entry<String, String> file : contents(directory).entrySet()) {
            if (file.getKey().equals("next.tmp")) {
                continue;
            }
            CRC32C checksum = new CRC32C();
            checksum.update(file.getValue().getBytes(ISO_8859_1));
            fingerprints.add(
                    file.getKey() + " " + Files.size(directory.resolve(file.getKey())) + " " + checksum.getValue());
        }
        return fingerprints;
    }
}
