package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.session.spi.Clock;
import java.time.Duration;

/** Sends a client heartbeats. A silent client gets a TestRequest, and then a Logout. */
public final class HeartbeatMonitor {
    private static final long LINGER_NANOS = Duration.ofSeconds(10).toNanos();

    private final FixSession session;
    private final Clock clock;
    private final long intervalNanos;
    private final long testRequestDelayNanos;
    private long waitingSinceNanos;
    private boolean testRequestSent;

    /** Starts to watch a session. An interval of zero turns heartbeats and test requests off. */
    public HeartbeatMonitor(FixSession session, Clock clock, Duration interval) {
        this.session = session;
        this.clock = clock;
        this.intervalNanos = interval.toNanos();
        this.testRequestDelayNanos = session.rules().testRequestDelay(interval).toNanos();
        this.waitingSinceNanos = clock.monotonicNanos();
    }

    public void onReceived() {
        waitingSinceNanos = clock.monotonicNanos();
        testRequestSent = false;
    }

    public void onTick() {
        long now = clock.monotonicNanos();
        if (session.isLoggingOut()) {
            if (now - waitingSinceNanos >= LINGER_NANOS) {
                session.logOut("");
            }
            return;
        }
        if (intervalNanos == 0) {
            return;
        }
        boolean overdue = now - waitingSinceNanos >= testRequestDelayNanos;
        if (overdue && testRequestSent) {
            session.logOut("no answer to the TestRequest");
        } else if (overdue) {
            // The wait starts over, so that one leap of a fake clock cannot end a healthy session.
            testRequestSent = true;
            waitingSinceNanos = now;
            session.send(new Body(MsgType.TEST_REQUEST).add(Tag.TEST_REQ_ID, "TEST" + (session.lastSent() + 1)));
        } else if (now - session.lastWriteNanos() >= intervalNanos) {
            session.send(new Body(MsgType.HEARTBEAT));
        }
    }
}
