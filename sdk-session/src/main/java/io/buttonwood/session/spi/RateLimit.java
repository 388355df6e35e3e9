package io.buttonwood.session.spi;

import java.time.Duration;

/** A limit of so many messages in any window of a given length. */
public record RateLimit(int messages, Duration window) {
    /** Creates a limit, which must be of 1 to 1,000,000 messages in a window above zero. */
    public RateLimit {
        if (messages < 1 || messages > 1_000_000 || window.isNegative() || window.isZero()) {
            throw new IllegalArgumentException("a rate limit needs 1 to 1,000,000 messages and a window above zero");
        }
    }
}
