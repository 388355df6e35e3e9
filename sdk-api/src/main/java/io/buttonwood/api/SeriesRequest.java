package io.buttonwood.api;

/** Asks for the venue's series again, or stops its updates. Each logon already asks for those that are missing. */
public final class SeriesRequest extends Request {

    private static final FieldSet FIELDS = FieldSet.of(Field.SESSION, Field.SERIES_INDEX, Field.ENABLE);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public SeriesRequest() {
        super(FIELDS);
    }

    /** Sets the session to send on. It is optional if a route matches, or only one session takes such requests. */
    public SeriesRequest session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Asks for the series after this index, or with 0 for all. Left out, it is the last index in the directory. */
    public SeriesRequest seriesIndex(long seriesIndex) {
        fields().setNumber(Field.SERIES_INDEX, seriesIndex);
        return this;
    }

    /** Returns the index after which series are wanted, or {@link Fields#ABSENT} if it is not set. */
    public long seriesIndex() {
        return fields().number(Field.SERIES_INDEX);
    }

    /** Sets whether the venue sends series. With false, it sends no more on this connection. */
    public SeriesRequest enable(boolean enable) {
        fields().setNumber(Field.ENABLE, enable ? 1 : 0);
        return this;
    }

    /** Returns whether the venue is to send series. It is true unless set. */
    public boolean enable() {
        return fields().number(Field.ENABLE) != 0;
    }

    @Override
    public SeriesRequest clear() {
        fields().clear();
        return this;
    }
}
