package io.buttonwood.session.internal.journal;

import java.util.List;
import java.util.Objects;
import net.openhft.chronicle.wire.*;
import net.openhft.chronicle.wire.WireIn;
import net.openhft.chronicle.wire.WireOut;

/** Reads and writes the named fields that Chronicle Wire has no single call for. */
public final class WireFields {
    /** Separates a list's values. No name or id can contain it. */
    private static final String SEPARATOR = "\n";

    private WireFields() {}

    public static String text(WireIn fields, String name) {
        // Not text(), whose shared builder doubles each time that it reads a short text outside Latin-1.
        StringBuilder text = fields.read(name).textTo(new StringBuilder());
        return text == null ? "" : text.toString();
    }

    public static byte[] bytes(WireIn fields, String name) {
        return Objects.requireNonNullElse(fields.read(name).bytes(), new byte[0]);
    }

    public static List<String> list(WireIn fields, String name) {
        String joined = text(fields, name);
        return joined.isEmpty() ? List.of() : List.of(joined.split(SEPARATOR, -1));
    }

    public static void list(WireOut fields, String name, List<String> values) {
        fields.write(name).text(String.join(SEPARATOR, values));
    }
}
