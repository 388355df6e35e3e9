package io.buttonwood.bench.trial;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one trial does. It passes to the trial's JVM as arguments.
 *
 * @param mostWarmUpMillis the warm-up ends sooner once the compiler is quiet
 * @param orders the measurement ends at this many, or after {@code millis}
 */
public record Plan(Kind kind, String engine, int sessions, long mostWarmUpMillis, long millis, long orders) {
    /** The usual limit, even in a quick run: a half-compiled engine says nothing. */
    public static final long WARM_UP_MILLIS = 9000;

    /** The pattern of sending. */
    public enum Kind {
        ROUND_TRIP,
        BURST,
        SEND,
        PACED_POLLED,
        /** On the router's own thread, with its default idle strategy. */
        PACED_BACKING_OFF,
        /** On the router's own thread, which yields and never parks. */
        PACED_YIELDING,
        /** Recovers the orders that a burst left in the directory. */
        RESTART
    }

    static Plan parse(List<String> arguments) {
        return new Plan(
                Kind.valueOf(arguments.get(0)),
                arguments.get(1),
                Integer.parseInt(arguments.get(2)),
                Long.parseLong(arguments.get(3)),
                Long.parseLong(arguments.get(4)),
                Long.parseLong(arguments.get(5)));
    }

    public List<String> arguments() {
        return Stream.of(kind, engine, sessions, mostWarmUpMillis, millis, orders)
                .map(String::valueOf)
                .toList();
    }
}
