package io.buttonwood.api;

/** Asks for the venue's series again, or stops its updates. Each logon already asks for those that are missing. */
public final class SeriesRequest extends Request {

    private static final FieldSet FIELDS = FieldSet.of(Field.SESSION, Field.SERIES_INDEX, Field.ENABLE);

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public SeriesRequest() {
        super(FIELDS);
    }

    /** The session to send on. Optional where routes or the type of request leave no doubt. */
    public SeriesRequest session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Asks for the series after this one, or with 0 for all. Left out, it is the last in the directory. */
    public SeriesRequest seriesIndex(long seriesIndex) {
        fields().setNumber(Field.SERIES_INDEX, seriesIndex);
        return this;
    }

    public long seriesIndex() {
        return fields().number(Field.SERIES_INDEX);
    }

    /** With false, the venue sends no more series on this connection. */
    public SeriesRequest enable(boolean enable) {
        fields().setNumber(Field.ENABLE, enable ? 1 : 0);
        return this;
    }

    /** True if left out. */
    public boolean enable() {
        return fields().number(Field.ENABLE) != 0;
    }

    @Override
    public SeriesRequest clear() {
        fields().clear();
        return this;
    }
}
