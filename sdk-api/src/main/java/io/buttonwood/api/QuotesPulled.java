package io.buttonwood.api;

import java.util.List;

/** The venue has withdrawn a session's quotes, because the connection or the process that sent them has ended. */
public interface QuotesPulled extends Event {
    /** Returns the underlyings that the connection had quoted. Each needs a {@link RiskConfigure} that enables it. */
    List<String> underlyings();

    /** Returns how many sides of this session were open or pending. */
    long count();

    @Override
    QuotesPulled copy();
}
