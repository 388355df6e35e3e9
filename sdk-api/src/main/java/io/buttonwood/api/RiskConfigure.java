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

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public RiskConfigure() {
        super(FIELDS);
    }

    /** The session to send on. Optional where routes or the type of request leave no doubt. */
    public RiskConfigure session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** This request's own id, on a venue that takes one. Left out or empty, one is generated there. */
    public RiskConfigure clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** The venue's symbol for the underlying. */
    public RiskConfigure underlying(CharSequence underlying) {
        fields().setText(Field.UNDERLYING, underlying);
        return this;
    }

    public CharSequence underlying() {
        return fields().text(Field.UNDERLYING);
    }

    /** In place of an underlying: all those of the firm. */
    public RiskConfigure all(boolean all) {
        fields().setNumber(Field.ALL, all ? 1 : 0);
        return this;
    }

    public boolean all() {
        return fields().number(Field.ALL) == 1;
    }

    /** Required. */
    public RiskConfigure limitType(LimitType limitType) {
        fields().setNumber(Field.LIMIT_TYPE, limitType.ordinal());
        return this;
    }

    public @Nullable LimitType limitType() {
        return (LimitType) fields().choice(Field.LIMIT_TYPE);
    }

    /** Required. */
    public RiskConfigure limit(long limit) {
        fields().setNumber(Field.LIMIT, limit);
        return this;
    }

    public long limit() {
        return fields().number(Field.LIMIT);
    }

    /** Whether to turn trading back on, after a breach, a takedown or a disconnect. */
    public RiskConfigure enable(boolean enable) {
        fields().setNumber(Field.ENABLE, enable ? 1 : 0);
        return this;
    }

    public boolean enable() {
        return fields().number(Field.ENABLE) == 1;
    }

    @Override
    public RiskConfigure clear() {
        fields().clear();
        return this;
    }
}
