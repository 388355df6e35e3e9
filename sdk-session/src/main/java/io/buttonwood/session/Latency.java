package io.buttonwood.session;

/** A histogram's figures in nanoseconds, each at most 1% above the true one. All are 0 while it is empty. */
public record Latency(long count, long p50, long p90, long p99, long p999, long p9999, long max) {}
