package io.buttonwood.session.internal.metrics;

import io.buttonwood.session.Latency;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.SingleWriterRecorder;
import org.jspecify.annotations.Nullable;

/** A histogram of latencies. One thread records, without waiting or allocating, and readers take turns. */
final class LatencyMeter {
    private static final long LONGEST = TimeUnit.HOURS.toNanos(1);
    private static final int DIGITS = 2;

    private final SingleWriterRecorder recorder = new SingleWriterRecorder(LONGEST, DIGITS);
    private final Histogram total = new Histogram(LONGEST, DIGITS);
    private @Nullable Histogram interval;

    /** Records a latency, clamped to the histogram's range because the clock may have stepped. */
    void record(long nanos) {
        recorder.recordValue(Math.max(0, Math.min(LONGEST, nanos)));
    }

    synchronized Latency read() {
        collect();
        return new Latency(
                total.getTotalCount(),
                total.getValueAtPercentile(50),
                total.getValueAtPercentile(90),
                total.getValueAtPercentile(99),
                total.getValueAtPercentile(99.9),
                total.getValueAtPercentile(99.99),
                total.getMaxValue());
    }

    synchronized void reset() {
        collect();
        total.reset();
    }

    private void collect() {
        interval = recorder.getIntervalHistogram(interval);
        total.add(interval);
    }
}
