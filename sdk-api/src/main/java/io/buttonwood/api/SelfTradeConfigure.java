package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** Sets what the venue does when a quote in an underlying would trade with the same firm. */
public final class SelfTradeConfigure extends Request {

    private static final FieldSet FIELDS = FieldSet.of(Field.SESSION, Field.UNDERLYING, Field.SELF_TRADE_PREVENTION);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public SelfTradeConfigure() {
        super(FIELDS);
    }

    /** Sets the session to send on. It is optional if a route matches, or only one session takes such requests. */
    public SelfTradeConfigure session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets the underlying, by the venue's symbol for it. It is required. */
    public SelfTradeConfigure underlying(CharSequence underlying) {
        fields().setText(Field.UNDERLYING, underlying);
        return this;
    }

    /** Returns the underlying, or empty if it is not set. */
    public CharSequence underlying() {
        return fields().text(Field.UNDERLYING);
    }

    /** Sets what the venue does about a self-trade. It is required. */
    public SelfTradeConfigure selfTradePrevention(SelfTradePrevention selfTradePrevention) {
        fields().setNumber(Field.SELF_TRADE_PREVENTION, selfTradePrevention.ordinal());
        return this;
    }

    /** Returns what the venue does about a self-trade, or null if it is not set. */
    public @Nullable SelfTradePrevention selfTradePrevention() {
        return (SelfTradePrevention) fields().choice(Field.SELF_TRADE_PREVENTION);
    }

    @Override
    public SelfTradeConfigure clear() {
        fields().clear();
        return this;
    }
}
