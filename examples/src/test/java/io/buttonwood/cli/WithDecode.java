package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.buttonwood.support.venue.Frames;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code decode} on files, and frames FIX without the SDK's help. */
abstract class WithDecode {
    @TempDir
    Path directory;

    /** Frames a body that has {@code |} for SOH and {@code ¦} for a real bar. It is measured in UTF-8. */
    static String fix(String body) {
        return fix("FIX.4.2", body, UTF_8);
    }

    static String fix(String version, String body, Charset wire) {
        String sent = body.replace('|', '\001').replace('¦', '|');
        return new String(Frames.fixVerbatim(version, new String(sent.getBytes(wire), ISO_8859_1)), wire);
    }

    Run decode(byte[] content, String... options) throws Exception {
        Path file = Files.write(directory.resolve("input"), content);
        return Run.of(
                Stream.concat(Stream.of("decode", file), Stream.of(options)).toArray());
    }

    Run json(String log) throws Exception {
        return decode(log.getBytes(UTF_8), "--json");
    }

    /** Returns each field as name=value, with its meaning after a colon. */
    static List<String> fields(JsonNode message) {
        List<String> fields = new ArrayList<>();
        for (JsonNode field : message.path("fields")) {
            fields.add(field.path("name").asText(field.path("tag").asText()) + "="
                    + field.path("value").asText()
                    + (field.has("meaning") ? ": " + field.path("meaning").asText() : ""));
        }
        return fields;
    }

    static List<String> faults(JsonNode message) {
        List<String> faults = new ArrayList<>();
        message.path("faults").forEach(fault -> faults.add(fault.asText()));
        return faults;
    }

    static List<String> names(Run run) throws IOException {
        return run.json().stream().map(message -> message.path("name").asText()).toList();
    }
}
