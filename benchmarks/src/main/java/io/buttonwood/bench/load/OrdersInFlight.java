package io.buttonwood.bench.load;

/** Numbers the orders, and checks each report against the order that it claims to answer. */
final class OrdersInFlight {
    private static final int SLOTS = 1 << 16;

    /** An order's number, then the time from which its latency counts. */
    private final long[] slots = new long[2 * SLOTS];

    private final OrderId id;
    private long next;

    OrdersInFlight(long first) {
        id = new OrderId(first);
        next = first;
    }

    /** Offers the next order to the client, and returns whether it went. */
    boolean send(Client client, long since) {
        int slot = slot(next);
        if (slots[slot] != 0) {
            return false;
        }
        slots[slot] = next;
        slots[slot + 1] = since;
        if (!client.send(id, Workload.cents(next))) {
            slots[slot] = 0;
            return false;
        }
        next++;
        id.next();
        return true;
    }

    /** Returns the time that the order was sent with. */
    long acknowledge(CharSequence reported, long price, long quantity) {
        long number = OrderId.number(reported);
        int slot = slot(number);
        if (number <= 0
                || slots[slot] != number
                || price != Workload.cents(number) * Workload.CENT
                || quantity != Workload.QUANTITY) {
            Abort.because("no order awaits the report " + reported + " for " + quantity + " at " + price);
        }
        long since = slots[slot + 1];
        slots[slot] = 0;
        return since;
    }

    private static int slot(long number) {
        return 2 * (int) (number & (SLOTS - 1));
    }
}
