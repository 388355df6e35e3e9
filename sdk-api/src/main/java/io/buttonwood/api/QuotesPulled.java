package io.buttonwood.api;

import java.util.List;

/** A connection that had quoted has ended, or its process has, and so the venue has withdrawn its quotes. */
public interface QuotesPulled extends Event {
    /** Those that it had quoted. Each needs a {@link RiskConfigure} that enables it. */
    List<String> underlyings();

    /** How many sides of this session were open or pending. */
    long count();

    @Override
    QuotesPulled copy();
}
