package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The answer to a {@link RiskConfigure}. */
public interface RiskAcknowledged extends Acknowledgement {
    /** Returns the id of the request that is answered, or empty on a venue whose risk requests have no id. */
    CharSequence requestId();

    /** Returns whether the limit is in force. If it is neither applied nor rejected, the venue has only received it. */
    boolean applied();

    /** Returns what the limit counts, or null if it is not known. */
    RiskConfigure.@Nullable LimitType limitType();

    /** Returns the limit, in the unit of {@link #limitType()}, or {@link Fields#ABSENT} if the venue gave none. */
    long limit();

    /** Returns whether the request was to turn trading back on. */
    boolean enable();

    @Override
    RiskAcknowledged copy();
}
