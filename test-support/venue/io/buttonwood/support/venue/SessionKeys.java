package io.buttonwood.support.venue;

import io.buttonwood.session.Configuration;
import io.buttonwood.session.SessionConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Configures a session from the keys of a configuration file. */
public final class SessionKeys {
    private SessionKeys() {}

    /** Returns a session named "venue" that has these keys, as in {@code dialect: fix44, senderCompId: US}. */
    public static SessionConfig session(String keys) {
        try {
            Path file = Files.createTempFile("buttonwood", ".yaml");
            try {
                String yaml = "{journal: unused, sessions: [{name: venue, endpoints: 'venue:1', " + keys + "}]}";
                return Configuration.load(Files.writeString(file, yaml))
                        .sessions()
                        .get(0);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
