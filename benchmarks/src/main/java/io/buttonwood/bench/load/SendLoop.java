package io.buttonwood.bench.load;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** A pattern of sending. It hears the reports of the client that it drives. */
public abstract class SendLoop implements ReportSink {
    private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(20);

    final Histogram nanos = new Histogram(TimeUnit.MINUTES.toNanos(1), 3);
    final OrdersInFlight orders;

    SendLoop(long firstOrder) {
        orders = new OrdersInFlight(firstOrder);
    }

    /** Sends until either limit, waits for every acknowledgement, and returns how many there were. */
    public abstract long run(Client client, long durationNanos, long mostOrders) throws IOException;

    /** Returns the times recorded in the last run. */
    public final Histogram nanos() {
        return nanos;
    }

    static void requireProgress(long now, long deadline) {
        if (now - deadline > TIMEOUT_NANOS) {
            Abort.because("an order was never acknowledged");
        }
    }
}
