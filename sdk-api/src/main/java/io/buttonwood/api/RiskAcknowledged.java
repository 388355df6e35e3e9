package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The answer to a {@link RiskConfigure}. */
public interface RiskAcknowledged extends Acknowledgement {
    /** Empty on a venue whose requests have none. */
    CharSequence requestId();

    /** Whether it is in force. If it is neither applied nor rejected, the venue has merely received it. */
    boolean applied();

    /** Null if it is not known. */
    RiskConfigure.@Nullable LimitType limitType();

    /** In the unit of the {@link #limitType()}. */
    long limit();

    /** Whether the request was to turn trading back on. */
    boolean enable();

    @Override
    RiskAcknowledged copy();
}
