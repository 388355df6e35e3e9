package io.buttonwood.api;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A repeating group of a request, such as the quotes of a {@link BulkQuote}. Each row holds values for the group's
 * {@link Field#columns()}, which read as they do in {@link Fields}. A column is one reused array, so once warm nothing
 * here allocates but the methods that return a {@code Fields}.
 */
public final class Rows {
    private final Fields owner;
    private final Field field;
    private final Column[] columns;
    private final @Nullable Column[] byField = new Column[Field.count()];
    private int size;
    private int capacity;

    /** Text and instruments are objects, and their number only says that they are present. */
    private static final class Column {
        final Field field;
        final boolean holdsObjects;
        long[] numbers = {};

        @Nullable
        Object[] objects = {};

        boolean used;

        Column(Field field) {
            this.field = field;
            this.holdsObjects = field.kind() == Field.Kind.TEXT || field.kind() == Field.Kind.INSTRUMENT;
        }
    }

    Rows(Fields owner, Field field) {
        this.owner = owner;
        this.field = field;
        this.columns = field.columns().stream().map(Column::new).toArray(Column[]::new);
        for (Column column : columns) {
            byField[column.field.ordinal()] = column;
        }
    }

    /** Returns the number of rows. They are indexed from 0. */
    public int size() {
        return size;
    }

    /** Adds a row with no values, and returns its index. */
    public int add() {
        if (size == capacity) {
            grow(Math.max(8, 2 * capacity));
        }
        if (size == 0) {
            owner.mark(field);
        }
        for (Column column : columns) {
            column.numbers[size] = Fields.ABSENT;
        }
        return size++;
    }

    /** Returns new, empty values for one row, to fill in and pass to {@link #add(Fields)}. */
    public Fields newRow() {
        return new Fields(FieldSet.of(field.columns().toArray(Field[]::new)));
    }

    /** Adds a row with a copy of these values. */
    public void add(Fields values) {
        int row = add();
        for (Field given = values.first(); given != null; given = values.after(given)) {
            switch (given.kind()) {
                case TEXT -> setText(row, given, values.text(given));
                case INSTRUMENT -> setInstrument(row, requireNonNull(values.instrument()));
                default -> setNumber(row, given, values.number(given));
            }
        }
    }

    /** Returns a copy of one row's values. */
    public Fields get(int row) {
        Fields values = newRow();
        copyTo(row, values);
        return values;
    }

    /** Returns a row's constant in a column of the kind CHOICE, or null if it is absent. */
    public @Nullable Enum<?> choice(int row, Field column) {
        return has(row, column) ? column.choiceAt(number(row, column)) : null;
    }

    void copyTo(int row, Fields values) {
        for (Column each : columns) {
            Field column = each.field;
            if (has(row, column)) {
                switch (column.kind()) {
                    case TEXT -> values.setText(column, text(row, column));
                    case INSTRUMENT -> values.setInstrument(requireNonNull(instrument(row)));
                    default -> values.setNumber(column, number(row, column));
                }
            }
        }
    }

    /** Returns whether a column has been set in any row. */
    public boolean uses(Field column) {
        return column(column).used;
    }

    /** Returns whether a row has a value in a column. */
    public boolean has(int row, Field column) {
        return number(row, column) != Fields.ABSENT;
    }

    /** Returns a row's number in a column, or {@link Fields#ABSENT} if it is absent. */
    public long number(int row, Field column) {
        return column(column).numbers[Objects.checkIndex(row, size)];
    }

    /** Sets a row's number in a column. */
    public void setNumber(int row, Field column, long value) {
        Column target = column(column);
        target.numbers[Objects.checkIndex(row, size)] = value;
        target.used = true;
    }

    /** Returns a row's text in a column, or empty if it is absent. The text is valid until that value next changes. */
    public CharSequence text(int row, Field column) {
        return has(row, column) && column(column).objects[row] instanceof StringBuilder text ? text : "";
    }

    /** Returns the first row that has this text in the column, or -1 if none has. */
    public int indexOf(Field column, CharSequence value) {
        for (int row = 0; row < size; row++) {
            if (has(row, column) && CharSequence.compare(text(row, column), value) == 0) {
                return row;
            }
        }
        return -1;
    }

    /** Sets a row's text in a column to a copy of the value. Empty text removes the value. */
    public void setText(int row, Field column, CharSequence value) {
        setNumber(row, column, value.isEmpty() ? Fields.ABSENT : 0);
        @Nullable Object[] objects = column(column).objects;
        StringBuilder text = objects[row] instanceof StringBuilder known ? known : new StringBuilder();
        objects[row] = text;
        Fields.copy(value, text);
    }

    /** Returns a row's instrument, or null if it is absent. */
    public @Nullable Instrument instrument(int row) {
        return has(row, Field.INSTRUMENT) ? (Instrument) column(Field.INSTRUMENT).objects[row] : null;
    }

    /** Sets a row's instrument. */
    public void setInstrument(int row, Instrument instrument) {
        requireNonNull(instrument, "instrument");
        setNumber(row, Field.INSTRUMENT, 0);
        column(Field.INSTRUMENT).objects[row] = instrument;
    }

    /** Removes a column's value from every row. */
    public void remove(Field column) {
        Arrays.fill(column(column).numbers, 0, size, Fields.ABSENT);
        column(column).used = false;
    }

    @Override
    public String toString() {
        return IntStream.range(0, size).mapToObj(this::get).toList().toString();
    }

    Field field() {
        return field;
    }

    void empty() {
        size = 0;
        for (Column column : columns) {
            column.used = false;
        }
    }

    /** Takes the rows of the same group of another request, of which there is at least one. */
    void copy(Rows from) {
        if (capacity < from.size) {
            grow(from.capacity);
        }
        owner.mark(field);
        size = from.size;
        for (int i = 0; i < columns.length; i++) {
            Column source = from.columns[i];
            System.arraycopy(source.numbers, 0, columns[i].numbers, 0, size);
            columns[i].used = source.used;
            if (source.used && source.field.kind() == Field.Kind.INSTRUMENT) {
                System.arraycopy(source.objects, 0, columns[i].objects, 0, size);
            } else if (source.used && source.field.kind() == Field.Kind.TEXT) {
                for (int row = 0; row < size; row++) {
                    setText(row, source.field, from.text(row, source.field));
                }
            }
        }
    }

    private Column column(Field name) {
        Column column = byField[name.ordinal()];
        if (column == null) {
            throw new IllegalArgumentException(name.propertyName() + " is not a field of " + field.propertyName());
        }
        return column;
    }

    private void grow(int rows) {
        capacity = rows;
        for (Column column : columns) {
            column.numbers = Arrays.copyOf(column.numbers, rows);
            column.objects = Arrays.copyOf(column.objects, column.holdsObjects ? rows : 0);
        }
    }
}
