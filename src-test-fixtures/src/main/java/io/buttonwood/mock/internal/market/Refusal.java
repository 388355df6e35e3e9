package io.buttonwood.mock.internal.market;

/** The venue's refusal of a request. The gateway turns it into a reject in its own protocol. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    /** Why a request is refused. */
    public enum Reason {
        DUPLICATE_ID,
        BROKEN_RULE,
        UNKNOWN_ORDER,
        TOO_LATE,
        /** The state of the firm or the instrument bars it. */
        BLOCKED,
        /** It may only add liquidity, and would trade. */
        MARKETABLE,
        SCRIPTED;

        /** Returns whether the client is to blame. A correct client can meet any of the other reasons. */
        public boolean isViolation() {
            return this == DUPLICATE_ID || this == BROKEN_RULE;
        }
    }

    private final Reason reason;

    public Refusal(Reason reason, String text) {
        super(text, null, false, false);
        this.reason = reason;
    }

    public static Refusal broken(String rule) {
        return new Refusal(Reason.BROKEN_RULE, rule);
    }

    public Reason reason() {
        return reason;
    }

    public String text() {
        return String.valueOf(getMessage());
    }
}
