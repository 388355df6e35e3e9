package io.buttonwood.fix.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the names of tags and values, which are resources of this package. */
public final class NameFiles {
    private NameFiles() {}

    /** Returns the files' text, one after another. Each is named without its {@code .txt}. */
    public static String read(String... files) {
        StringBuilder text = new StringBuilder();
        for (String file : files) {
            try (InputStream in = requireNonNull(NameFiles.class.getResourceAsStream(file + ".txt"), file)) {
                text.append(new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return text.toString();
    }
}
