package io.buttonwood.session;

/** A latency histogram's count and percentiles. Times are in nanoseconds and at most 1% high, or 0 if it is empty. */
public record Latency(long count, long p50, long p90, long p99, long p999, long p9999, long max) {}
