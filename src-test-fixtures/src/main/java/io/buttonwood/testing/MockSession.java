package io.buttonwood.testing;

import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.DialectLookup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Configures a session for a mock exchange. It goes through a file, as this module knows no dialect's classes. */
final class MockSession {
    private MockSession() {}

    static SessionConfig of(MockExchange exchange) {
        if (!DialectLookup.providers().containsKey(exchange.dialect())) {
            throw new ConfigurationException("the dialect " + exchange.dialect()
                    + " is not on the class path: add buttonwood-sdk-fix or buttonwood-sdk-binary");
        }
        StringBuilder yaml = new StringBuilder("""
                journal: unused
                sessions:
                  - name: %1$s
                    dialect: %1$s
                    endpoints: "%2$s"
                    reconnectMillis: 10
                """.formatted(exchange.dialect(), exchange.endpoint()));
        exchange.sessionKeys().forEach((key, value) -> yaml.append("    " + key + ": \"" + value + "\"\n"));
        try {
            Path file = Files.createTempFile("buttonwood", ".yaml");
            try {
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
