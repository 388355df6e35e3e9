package io.buttonwood.session.spi;

import io.buttonwood.api.Printable;
import java.util.List;

/**
 * One message in words. It is immutable, so safe on any thread, and it outlasts the message's bytes. Its text is as the
 * sender wrote it: pass that through {@link Printable} before printing.
 *
 * @param name the name of the message's type, or empty if the type is unknown
 * @param fields every field in the order sent, the unknown and the repeated included
 * @param faults what is wrong with it, such as its length or checksum, each in a phrase; empty if nothing is
 */
public record Explanation(String name, List<Entry> fields, List<String> faults) {
    /** Creates an explanation, with copies of the lists. */
    public Explanation {
        fields = List.copyOf(fields);
        faults = List.copyOf(faults);
    }

    /**
     * One field of a message, in words.
     *
     * @param tag its number, or 0 if it has none, as in a binary message
     * @param name empty if the field is unknown
     * @param value as sent, or {@code ***} for a password
     * @param meaning what the value stands for, or empty if it is unknown or speaks for itself
     */
    public record Entry(int tag, String name, String value, String meaning) {}
}
