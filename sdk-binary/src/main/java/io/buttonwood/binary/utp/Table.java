package io.buttonwood.binary.utp;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each field of one message lies. */
final class Table {
    final Layout layout;
    private final @Nullable Column[] columns = new Column[Row.COUNT];

    /** The body lies between the header that all messages share and the closing filler. */
    Table(String name, int total, int filler, Row... body) {
        this.layout = new Layout(name);
        for (Row row : List.of(Row.MESSAGE_TYPE, Row.MSG_LENGTH, Row.MSG_SEQ_NUM)) {
            columns[row.ordinal()] = row.addTo(layout);
        }
        for (Row row : body) {
            columns[row.ordinal()] = row.addTo(layout);
        }
        layout.filler(filler);
        layout.end(total);
    }

    /** Null if this message has no such field. */
    @Nullable
    Column column(Row row) {
        return columns[row.ordinal()];
    }
}
