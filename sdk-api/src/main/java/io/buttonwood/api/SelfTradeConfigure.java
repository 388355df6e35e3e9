package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** Sets what the venue does when a quote in an underlying would trade with the same firm. */
public final class SelfTradeConfigure extends Request {

    private static final FieldSet FIELDS = FieldSet.of(Field.SESSION, Field.UNDERLYING, Field.SELF_TRADE_PREVENTION);

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public SelfTradeConfigure() {
        super(FIELDS);
    }

    /** The session to send on. Optional where routes or the type of request leave no doubt. */
    public SelfTradeConfigure session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Required. */
    public SelfTradeConfigure underlying(CharSequence underlying) {
        fields().setText(Field.UNDERLYING, underlying);
        return this;
    }

    public CharSequence underlying() {
        return fields().text(Field.UNDERLYING);
    }

    /** Required. */
    public SelfTradeConfigure selfTradePrevention(SelfTradePrevention selfTradePrevention) {
        fields().setNumber(Field.SELF_TRADE_PREVENTION, selfTradePrevention.ordinal());
        return this;
    }

    public @Nullable SelfTradePrevention selfTradePrevention() {
        return (SelfTradePrevention) fields().choice(Field.SELF_TRADE_PREVENTION);
    }

    @Override
    public SelfTradeConfigure clear() {
        fields().clear();
        return this;
    }
}
