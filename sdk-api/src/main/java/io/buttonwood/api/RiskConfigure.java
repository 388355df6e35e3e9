package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** Sets the venue's own limit on how fast an underlying may trade, and can turn trading in it back on. */
public final class RiskConfigure extends Request {
    /** What the venue counts in its window of time. */
    public enum LimitType {
        /** Executions. */
        TRANSACTION,
        /** Contracts. */
        VOLUME,
        /** Contracts, as a percentage of those quoted. */
        PERCENTAGE
    }

    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.UNDERLYING,
            Field.ALL,
            Field.LIMIT_TYPE,
            Field.LIMIT,
            Field.ENABLE);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public RiskConfigure() {
        super(FIELDS);
    }

    /** Sets the session to send on. It is optional if a route matches, or only one session takes such requests. */
    public RiskConfigure session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets this request's own id, on a venue that takes one. If it is left out or empty, one is generated there. */
    public RiskConfigure clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Sets the underlying to limit, by the venue's symbol for it. */
    public RiskConfigure underlying(CharSequence underlying) {
        fields().setText(Field.UNDERLYING, underlying);
        return this;
    }

    /** Returns the underlying, or empty if it is not set. */
    public CharSequence underlying() {
        return fields().text(Field.UNDERLYING);
    }

    /** Sets whether the request covers all the firm's underlyings, instead of naming one. */
    public RiskConfigure all(boolean all) {
        fields().setNumber(Field.ALL, all ? 1 : 0);
        return this;
    }

    /** Returns whether the request covers all the firm's underlyings. It is false unless set. */
    public boolean all() {
        return fields().number(Field.ALL) == 1;
    }

    /** Sets what the venue counts against the limit. It is required. */
    public RiskConfigure limitType(LimitType limitType) {
        fields().setNumber(Field.LIMIT_TYPE, limitType.ordinal());
        return this;
    }

    /** Returns what the venue counts against the limit, or null if it is not set. */
    public @Nullable LimitType limitType() {
        return (LimitType) fields().choice(Field.LIMIT_TYPE);
    }

    /** Sets the limit, in the unit of its {@link LimitType}. It is required. */
    public RiskConfigure limit(long limit) {
        fields().setNumber(Field.LIMIT, limit);
        return this;
    }

    /** Returns the limit, or {@link Fields#ABSENT} if it is not set. */
    public long limit() {
        return fields().number(Field.LIMIT);
    }

    /** Sets whether to turn trading back on, after a breach, a takedown or a disconnect. */
    public RiskConfigure enable(boolean enable) {
        fields().setNumber(Field.ENABLE, enable ? 1 : 0);
        return this;
    }

    /** Returns whether the request turns trading back on. It is false unless set. */
    public boolean enable() {
        return fields().number(Field.ENABLE) == 1;
    }

    @Override
    public RiskConfigure clear() {
        fields().clear();
        return this;
    }
}
