package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/**
 * Withdraws the quotes of one series, one group, one underlying or all. The last two also turn quoting off until a
 * {@link RiskConfigure} enables it. Like a cancel, it goes out when other requests may not.
 */
public final class QuoteTakedown extends Request {

    private static final FieldSet FIELDS =
            FieldSet.of(Field.SESSION, Field.INSTRUMENT, Field.SERIES_INDEX, Field.UNDERLYING, Field.GROUP, Field.ALL);

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public QuoteTakedown() {
        super(FIELDS);
    }

    /** The session to send on. Optional where routes or the type of request leave no doubt. */
    public QuoteTakedown session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** One series, both sides. */
    public QuoteTakedown instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

    public @Nullable Instrument instrument() {
        return fields().instrument();
    }

    /** One series, by the venue's index. */
    public QuoteTakedown seriesIndex(long seriesIndex) {
        fields().setNumber(Field.SERIES_INDEX, seriesIndex);
        return this;
    }

    public long seriesIndex() {
        return fields().number(Field.SERIES_INDEX);
    }

    /** Every series of an underlying, by the venue's symbol for it. */
    public QuoteTakedown underlying(CharSequence underlying) {
        fields().setText(Field.UNDERLYING, underlying);
        return this;
    }

    public CharSequence underlying() {
        return fields().text(Field.UNDERLYING);
    }

    /** Narrows the underlying to one of its groups. */
    public QuoteTakedown group(long group) {
        fields().setNumber(Field.GROUP, group);
        return this;
    }

    public long group() {
        return fields().number(Field.GROUP);
    }

    /** Every quote. A takedown that names nothing is refused, not widened to this. */
    public QuoteTakedown all(boolean all) {
        fields().setNumber(Field.ALL, all ? 1 : 0);
        return this;
    }

    public boolean all() {
        return fields().number(Field.ALL) == 1;
    }

    @Override
    public QuoteTakedown clear() {
        fields().clear();
        return this;
    }
}
