package io.buttonwood.binary.utp;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import org.jspecify.annotations.Nullable;

/** Where each field of one message lies. It is built in the order of the venue's table, and never changes after that. */
final class Table {
    final Layout layout;
    private final @Nullable Column[] columns = new Column[UtpField.COUNT];

    /** Starts a table with the header that all messages share. */
    Table(String name) {
        this.layout = new Layout(name);
        add(UtpField.MESSAGE_TYPE, UtpField.MSG_LENGTH, UtpField.MSG_SEQ_NUM);
    }

    Table add(UtpField... fields) {
        for (UtpField field : fields) {
            columns[field.ordinal()] = field.addTo(layout);
        }
        return this;
    }

    Table addIf(boolean present, UtpField... fields) {
        return present ? add(fields) : this;
    }

    /** Adds the closing filler, and checks that the table adds up to the total that the venue states. */
    void end(int filler, int total) {
        layout.filler(filler).end(total);
    }

    /** Returns the field's column, or null if this message has no such field. */
    @Nullable
    Column column(UtpField field) {
        return columns[field.ordinal()];
    }
}
