package io.buttonwood.session.spi;

import java.time.Duration;

/** At most this many messages in any window of this length. */
public record RateLimit(int messages, Duration window) {
    public RateLimit {
        if (messages < 1 || messages > 1_000_000 || window.isNegative() || window.isZero()) {
            throw new IllegalArgumentException("a rate limit needs 1 to 1,000,000 messages and a window above zero");
        }
    }
}
