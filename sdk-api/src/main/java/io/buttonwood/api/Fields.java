package io.buttonwood.api;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The values of one request, with a presence bit for each. Text is copied in, and is read through a view that is
 * valid until that field next changes. Once warm, nothing here allocates but {@link #parse} and {@link #format}.
 */
public final class Fields {
    /** What an absent number reads as. The same as {@link Price#NONE}. */
    public static final long ABSENT = Long.MIN_VALUE;

    private final FieldSet allowed;
    private final long[] numbers = new long[Field.count()];
    private final @Nullable StringBuilder[] texts = new StringBuilder[Field.count()];
    private final List<Tag> tags = new ArrayList<>();
    private final Rows[] groups;
    private @Nullable Instrument instrument;
    private int tagCount;
    private long low;
    private long high;

    private static final class Tag {
        final StringBuilder value = new StringBuilder();
        int number;
    }

    Fields(FieldSet allowed) {
        this.allowed = allowed;
        List<Rows> found = new ArrayList<>();
        for (int i = 0; i < Field.count(); i++) {
            if (Field.at(i).kind() == Field.Kind.ROWS && allowed.contains(Field.at(i))) {
                found.add(new Rows(this, Field.at(i)));
            }
        }
        this.groups = found.toArray(new Rows[0]);
    }

    /** Returns whether this type of request can hold the field. Setting any other throws IllegalArgumentException. */
    public boolean allows(Field field) {
        return allowed.contains(field);
    }

    /** Returns whether the field has a value. */
    public boolean has(Field field) {
        return ((low & FieldSet.lowBit(field)) | (high & FieldSet.highBit(field))) != 0;
    }

    /** Returns the first field that has a value, in the order of {@link Field}, or null if none has. */
    public @Nullable Field first() {
        return lowest(low, high);
    }

    /** Returns the next field that has a value, in the order of {@link Field}, or null if none follows. */
    public @Nullable Field after(Field field) {
        int ordinal = field.ordinal();
        return ordinal < Long.SIZE
                ? lowest(low & (-2L << ordinal), high)
                : lowest(0, high & (-2L << (ordinal - Long.SIZE)));
    }

    /** Returns the first field that has a value and is not in the set, or null if there is none. */
    public @Nullable Field firstOutside(FieldSet set) {
        return lowest(low & ~set.low, high & ~set.high);
    }

    /** Returns a field's number, or {@link #ABSENT} if it has none. The field's {@link Field.Kind} gives the unit. */
    public long number(Field field) {
        return has(field) ? numbers[field.ordinal()] : ABSENT;
    }

    /** Sets a field of any kind that {@link #number} reads. */
    public void setNumber(Field field, long value) {
        mark(field);
        numbers[field.ordinal()] = value;
    }

    /** Sets a field of the kind DATE. */
    public void setDate(Field field, LocalDate date) {
        setNumber(field, date.getYear() * 10_000L + date.getMonthValue() * 100L + date.getDayOfMonth());
    }

    /** Returns the constant in a field of the kind CHOICE, or null if the field is absent. */
    public @Nullable Enum<?> choice(Field field) {
        return has(field) ? field.choiceAt(numbers[field.ordinal()]) : null;
    }

    /** Returns whether a field of the kind CHOICES has this constant. */
    public boolean includes(Field field, Enum<?> choice) {
        return has(field) && (numbers[field.ordinal()] & (1L << choice.ordinal())) != 0;
    }

    /** Adds a constant to a field of the kind CHOICES. */
    public void include(Field field, Enum<?> choice) {
        setNumber(field, (has(field) ? number(field) : 0) | (1L << choice.ordinal()));
    }

    /** Returns a field's text, or empty if it is absent. The text is valid until the field next changes. */
    public CharSequence text(Field field) {
        StringBuilder text = texts[field.ordinal()];
        return text != null && has(field) ? text : "";
    }

    /** Sets a field to a copy of the text. Empty text removes the field. */
    public void setText(Field field, CharSequence value) {
        if (value.isEmpty()) {
            remove(field);
            return;
        }
        mark(field);
        StringBuilder text = texts[field.ordinal()];
        if (text == null) {
            text = new StringBuilder();
            texts[field.ordinal()] = text;
        }
        copy(value, text);
    }

    /** Returns the instrument, or null if it is absent. */
    public @Nullable Instrument instrument() {
        return has(Field.INSTRUMENT) ? instrument : null;
    }

    /** Sets the instrument. */
    public void setInstrument(Instrument instrument) {
        this.instrument = requireNonNull(instrument, "instrument");
        mark(Field.INSTRUMENT);
    }

    /** Returns the number of the broker's own tags. They are indexed from 0, in the order added. */
    public int tagCount() {
        return has(Field.TAGS) ? tagCount : 0;
    }

    /** Returns the number of the tag at an index. */
    public int tagNumber(int index) {
        return tags.get(Objects.checkIndex(index, tagCount())).number;
    }

    /** Returns the value of the tag at an index. The text is valid until the tags next change. */
    public CharSequence tagValue(int index) {
        return tags.get(Objects.checkIndex(index, tagCount())).value;
    }

    /** Adds a tag after the others, even if one of them has the same number. */
    public void addTag(int number, CharSequence value) {
        tagCount = tagCount();
        mark(Field.TAGS);
        if (tagCount == tags.size()) {
            tags.add(new Tag());
        }
        Tag tag = tags.get(tagCount++);
        tag.number = number;
        copy(value, tag.value);
    }

    /** Replaces the value of the tag at an index. */
    public void setTagValue(int index, CharSequence value) {
        copy(value, tags.get(Objects.checkIndex(index, tagCount())).value);
    }

    /** Returns the rows of a repeating group, to read or to add to. The field is present while there are any. */
    public Rows rows(Field field) {
        for (Rows rows : groups) {
            if (rows.field() == field) {
                return rows;
            }
        }
        throw new IllegalArgumentException(field.propertyName() + " is not a group of this type of request");
    }

    /** Makes the field absent. */
    public void remove(Field field) {
        if (has(field) && field.kind() == Field.Kind.ROWS) {
            rows(field).empty();
        }
        low &= ~FieldSet.lowBit(field);
        high &= ~FieldSet.highBit(field);
    }

    /** Makes every field absent, and keeps the memory. */
    public void clear() {
        for (Rows rows : groups) {
            rows.empty();
        }
        low = 0;
        high = 0;
    }

    /** Gives this field the value that it has in another request, or none if it has none there. */
    public void copy(Field field, Fields from) {
        if (from == this) {
            return;
        }
        remove(field);
        if (!from.has(field)) {
            return;
        }
        switch (field.kind()) {
            case TEXT -> setText(field, from.text(field));
            case INSTRUMENT -> setInstrument(requireNonNull(from.instrument));
            case TAGS -> {
                for (int i = 0; i < from.tagCount; i++) {
                    addTag(from.tagNumber(i), from.tagValue(i));
                }
            }
            case ROWS -> rows(field).copy(from.rows(field));
            default -> setNumber(field, from.number(field));
        }
    }

    /**
     * Sets a field from text: a decimal, an ISO date or instant, a symbol or an enum's name. For CHOICES each call
     * adds one name, and for TAGS one {@code number=value}.
     *
     * @throws IllegalArgumentException naming the field, the text and what was expected
     */
    public void parse(Field field, String text) {
        FieldText.parse(this, field, text);
    }

    /** Returns a field's value as {@link #parse} reads it, with commas between several, or empty if it is absent. */
    public String format(Field field) {
        return has(field) ? FieldText.format(this, field) : "";
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Field field = first(); field != null; field = after(field)) {
            text.add(field.propertyName() + "=" + format(field));
        }
        return text.toString();
    }

    void mark(Field field) {
        if (!allowed.contains(field)) {
            throw new IllegalArgumentException(field.propertyName() + " is not a field of this type of request");
        }
        low |= FieldSet.lowBit(field);
        high |= FieldSet.highBit(field);
    }

    @SuppressWarnings("UndefinedEquals") // identity is meant: a getter's view may be handed back to its setter
    static void copy(CharSequence from, StringBuilder to) {
        if (from != to) {
            to.setLength(0);
            to.append(from);
        }
    }

    private static @Nullable Field lowest(long low, long high) {
        if (low != 0) {
            return Field.at(Long.numberOfTrailingZeros(low));
        }
        return high == 0 ? null : Field.at(Long.SIZE + Long.numberOfTrailingZeros(high));
    }
}
