package io.buttonwood.bench.trial;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Properties;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;

/** A trial's figures, which pass to the runner in a file. */
public final class TrialResult {
    private static final String HISTOGRAM = "histogram";

    /** What a trial may measure, besides a histogram. */
    public enum Figure {
        ORDERS,
        SECONDS,
        ALLOCATED_BYTES,
        RECOVERY_SECONDS,
        HEAP_BYTES,
        DIRECT_BYTES
    }

    private final Properties values = new Properties();

    public static TrialResult read(Path file) throws IOException {
        TrialResult result = new TrialResult();
        try (Reader reader = Files.newBufferedReader(file)) {
            result.values.load(reader);
        }
        return result;
    }

    public double get(Figure figure) {
        return Double.parseDouble(values.getProperty(figure.name()));
    }

    public double perOrder(Figure figure) {
        return get(figure) / get(Figure.ORDERS);
    }

    public double ordersPerSecond() {
        return 1 / perOrder(Figure.SECONDS);
    }

    /** Returns a percentile of the latency, in microseconds. */
    public double micros(double percentile) {
        return nanos().getValueAtPercentile(percentile) / 1e3;
    }

    public Histogram nanos() {
        try {
            return Histogram.decodeFromCompressedByteBuffer(
                    ByteBuffer.wrap(Base64.getDecoder().decode(values.getProperty(HISTOGRAM))), 0);
        } catch (DataFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    TrialResult put(Figure figure, double value) {
        values.setProperty(figure.name(), Double.toString(value));
        return this;
    }

    TrialResult put(Histogram nanos) {
        byte[] bytes = new byte[nanos.getNeededByteBufferCapacity()];
        int length = nanos.encodeIntoCompressedByteBuffer(ByteBuffer.wrap(bytes));
        values.setProperty(HISTOGRAM, Base64.getEncoder().encodeToString(Arrays.copyOf(bytes, length)));
        return this;
    }

    void write(Path file) throws IOException {
        try (Writer writer = Files.newBufferedWriter(file)) {
            values.store(writer, null);
        }
    }
}
