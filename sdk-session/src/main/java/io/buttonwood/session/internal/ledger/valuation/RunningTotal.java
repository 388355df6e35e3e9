package io.buttonwood.session.internal.ledger.valuation;

/** A running total of amounts that are not below zero. It has 128 bits, so what is added can be taken off again. */
public final class RunningTotal {
    private long high;
    private long low;

    public void replace(long before, long after) {
        long change = after - before;
        low += change;
        high += (change >> 63) + (Long.compareUnsigned(low, change) < 0 ? 1 : 0);
    }

    /** Returns the total, or the largest long if it is more than that. */
    public long value() {
        return high != 0 || low < 0 ? Long.MAX_VALUE : low;
    }
}
