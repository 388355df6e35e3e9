package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/**
 * Withdraws the quotes of one series, one group, one underlying or all underlyings. The last two also turn quoting off
 * until a {@link RiskConfigure} enables it. Like a cancel, it goes out when other requests may not.
 */
public final class QuoteTakedown extends Request {

    private static final FieldSet FIELDS =
            FieldSet.of(Field.SESSION, Field.INSTRUMENT, Field.SERIES_INDEX, Field.UNDERLYING, Field.GROUP, Field.ALL);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public QuoteTakedown() {
        super(FIELDS);
    }

    /** Sets the session to send on. It is optional if a route matches, or only one session takes such requests. */
    public QuoteTakedown session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Withdraws both sides of this series. */
    public QuoteTakedown instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

    /** Returns the series to withdraw, or null if it is not set. */
    public @Nullable Instrument instrument() {
        return fields().instrument();
    }

    /** Withdraws both sides of the series with this index at the venue. */
    public QuoteTakedown seriesIndex(long seriesIndex) {
        fields().setNumber(Field.SERIES_INDEX, seriesIndex);
        return this;
    }

    /** Returns the index of the series to withdraw, or {@link Fields#ABSENT} if it is not set. */
    public long seriesIndex() {
        return fields().number(Field.SERIES_INDEX);
    }

    /** Withdraws every series of an underlying, named by the venue's symbol for it. */
    public QuoteTakedown underlying(CharSequence underlying) {
        fields().setText(Field.UNDERLYING, underlying);
        return this;
    }

    /** Returns the underlying to withdraw, or empty if it is not set. */
    public CharSequence underlying() {
        return fields().text(Field.UNDERLYING);
    }

    /** Limits the takedown of an underlying to one of its groups. */
    public QuoteTakedown group(long group) {
        fields().setNumber(Field.GROUP, group);
        return this;
    }

    /** Returns the group to withdraw, or {@link Fields#ABSENT} if it is not set. */
    public long group() {
        return fields().number(Field.GROUP);
    }

    /** Sets whether to withdraw every quote. A takedown that names nothing is refused, and never taken to mean all. */
    public QuoteTakedown all(boolean all) {
        fields().setNumber(Field.ALL, all ? 1 : 0);
        return this;
    }

    /** Returns whether every quote is to be withdrawn. It is false unless set. */
    public boolean all() {
        return fields().number(Field.ALL) == 1;
    }

    @Override
    public QuoteTakedown clear() {
        fields().clear();
        return this;
    }
}
