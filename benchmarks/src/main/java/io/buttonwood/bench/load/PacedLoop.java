package io.buttonwood.bench.load;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Offers orders on a timetable. Latency counts from when an order was due, so a stall costs every order it delays. */
public final class PacedLoop extends SendLoop {
    public static final int ORDERS_PER_SECOND = 20_000;

    private static final long INTERVAL = TimeUnit.SECONDS.toNanos(1) / ORDERS_PER_SECOND;

    private final AtomicLong acknowledged = new AtomicLong();

    public PacedLoop() {
        super(1);
    }

    @Override
    public long run(Client client, long durationNanos, long mostOrders) throws IOException {
        long count = Math.min(mostOrders, durationNanos / INTERVAL);
        nanos.reset();
        acknowledged.set(0);
        long start = System.nanoTime();
        long sent = 0;
        while (acknowledged.get() < count) {
            long now = System.nanoTime();
            long due = start + sent * INTERVAL;
            if (sent < count && now - due >= 0 && orders.send(client, due)) {
                sent++;
            }
            client.poll();
            requireProgress(now, start + durationNanos);
        }
        return count;
    }

    @Override
    public void onReport(CharSequence id, long price, long quantity) {
        long now = System.nanoTime();
        nanos.recordValue(now - orders.acknowledge(id, price, quantity));
        acknowledged.incrementAndGet();
    }
}
