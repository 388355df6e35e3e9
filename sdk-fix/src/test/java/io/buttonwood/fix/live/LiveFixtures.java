package io.buttonwood.fix.live;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.support.Await;
import io.buttonwood.support.Requests;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;

/** The settings and orders that the tests on real sockets share. */
final class LiveFixtures {
    static final PlainFix FIX44 = PlainFix.fix44().senderCompId("FIRM").targetCompId("VENUE");

    private static final String DAY_START_PROPERTY = "live.dayStart";
    private static final LocalTime DAY_START = LocalTime.parse(System.getProperty(
            DAY_START_PROPERTY,
            LocalTime.ofInstant(
                            Instant.ofEpochMilli(
                                    ManagementFactory.getRuntimeMXBean().getStartTime()),
                            ZoneOffset.UTC)
                    .plusHours(12)
                    .withNano(0)
                    .toString()));

    private LiveFixtures() {}

    /** Returns a builder whose clock has the real time of day, because QuickFIX/J checks it. */
    static Router.Builder router() {
        return Router.builder().clock(new SlowTimers(0));
    }

    /** Returns a session that redials at once. Its day turns twelve hours after this JVM started. */
    static SessionConfig session(String name, PlainFix dialect, String... endpoints) {
        return SessionConfig.of(name, dialect)
                .endpoints(endpoints)
                .reconnectDelay(SlowTimers.RECONNECT_DELAY)
                .timeZone(ZoneOffset.UTC)
                .dayStart(DAY_START);
    }

    static SessionConfig session(String... endpoints) {
        return session("venue", FIX44, endpoints);
    }

    static NewOrder order(String id) {
        return Requests.order(id).price(Price.of("25.5"));
    }

    /** The option that gives a child JVM the same trading day as this one. */
    static String dayOption() {
        return "-D" + DAY_START_PROPERTY + "=" + DAY_START;
    }

    static void logOnFromAThreadThatEnds(Router router) throws InterruptedException {
        Thread owner = new Thread(() -> Await.logon(router));
        owner.start();
        owner.join();
    }
}
