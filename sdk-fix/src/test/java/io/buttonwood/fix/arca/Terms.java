package io.buttonwood.fix.arca;

import io.buttonwood.api.Field;
import io.buttonwood.api.Request;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.spi.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Requests and dialects written as text, for tables. */
public final class Terms {
    private Terms() {}

    /** Sets fields given as {@code price=10 instructions=BLIND,ATTRIBUTED}. An empty value removes one. */
    public static <R extends Request> R with(R request, String terms) {
        for (String term : terms == null ? new String[0] : terms.strip().split(" +", -1)) {
            String[] parts = term.split("=", 2);
            Field field = Arrays.stream(Field.values())
                    .filter(candidate -> candidate.propertyName().equals(parts[0]))
                    .findFirst()
                    .orElseThrow();
            request.fields().remove(field);
            String[] values = field.kind() == Field.Kind.CHOICES ? parts[1].split(",", -1) : new String[] {parts[1]};
            Arrays.stream(values)
                    .filter(value -> !value.isEmpty())
                    .forEach(value -> request.fields().parse(field, value));
        }
        return request;
    }

    /** The dialect of a configuration file with these further keys, between US and THEM. */
    public static Dialect configured(Path directory, String dialect, String keys) throws IOException {
        Path file = Files.writeString(directory.resolve("session.yaml"), """
                journal: j
                sessions:
                  - {name: s, endpoints: "127.0.0.1:9001", senderCompId: US, targetCompId: THEM, dialect: %s, %s}
                """.formatted(dialect, keys));
        return Configuration.load(file).sessions().get(0).dialect();
    }
}
