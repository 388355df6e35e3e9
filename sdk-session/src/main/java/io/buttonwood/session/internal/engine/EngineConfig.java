package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Listener;
import io.buttonwood.session.ErrorHandler;
import io.buttonwood.session.Route;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.risk.RiskSettings;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Transport;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a router is built from. {@code resumeAfter} is negative to resume where the journal says. */
public record EngineConfig(
        List<SessionConfig> sessions,
        List<Route> routes,
        RiskSettings risk,
        @Nullable String jmxName,
        Journal journal,
        Transport transport,
        Clock clock,
        Supplier<Listener> listener,
        ErrorHandler errorHandler,
        long resumeAfter,
        Duration maxQueueAge) {
    public static final Duration DEFAULT_MAX_QUEUE_AGE = Duration.ofSeconds(1);
}
