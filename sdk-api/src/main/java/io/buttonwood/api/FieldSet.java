package io.buttonwood.api;

/** An immutable set of fields, such as those that a dialect can carry. */
public final class FieldSet {
    // One bit a field, by ordinal.
    final long low;
    final long high;

    private FieldSet(long low, long high) {
        this.low = low;
        this.high = high;
    }

    /** Returns a set of these fields. It allocates, so keep the set in a constant. */
    public static FieldSet of(Field... fields) {
        return new FieldSet(0, 0).with(fields);
    }

    /** Returns a new set that has this set's fields and the given ones. */
    public FieldSet with(Field... fields) {
        long newLow = low;
        long newHigh = high;
        for (Field field : fields) {
            newLow |= lowBit(field);
            newHigh |= highBit(field);
        }
        return new FieldSet(newLow, newHigh);
    }

    /** Returns whether the field is in the set. */
    public boolean contains(Field field) {
        return ((low & lowBit(field)) | (high & highBit(field))) != 0;
    }

    static long lowBit(Field field) {
        return field.ordinal() < Long.SIZE ? 1L << field.ordinal() : 0;
    }

    static long highBit(Field field) {
        return field.ordinal() < Long.SIZE ? 0 : 1L << (field.ordinal() - Long.SIZE);
    }
}
