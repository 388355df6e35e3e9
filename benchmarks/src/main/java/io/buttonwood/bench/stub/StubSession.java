package io.buttonwood.bench.stub;

import io.buttonwood.bench.load.FixBytes;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.Workload;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;

/** One session's outbound side. An acknowledgement is a ready-made report with a few values overwritten. */
final class StubSession {
    static final int TIME_LENGTH = "yyyyMMdd-HH:mm:ss.SSS".length();

    private static final int DATE_LENGTH = "yyyyMMdd-".length();
    private static final int QUANTITY_LENGTH =
            Integer.toString(Workload.QUANTITY).length();
    private static final long DAY = TimeUnit.DAYS.toMillis(1);

    private final String firm;
    private int sequence = 1;
    private byte[] report = {};
    private long stamped;
    private long day;
    private long widerAt;
    private int sequenceWidth;
    private int sequenceAt;
    private int sendingTimeAt;
    private int transactTimeAt;
    private int orderIdAt;
    private int idAt;
    private int execIdAt;
    private int quantityAt;
    private int priceAt;

    StubSession(String firm) {
        this.firm = firm;
    }

    void session(char type, String body, long millis, ByteBuffer out) {
        out.put(Workload.message(type, Workload.VENUE, firm, sequence++, millis, body));
    }

    /** Echoes the order's own id, quantity and price, so that the client's check covers both directions. */
    void acknowledge(byte[] order, int start, int end, long millis, ByteBuffer out) {
        if (sequence >= widerAt || millis / DAY != day) {
            layOut(millis);
        }
        if (millis != stamped) {
            stamp(millis);
        }
        FixBytes.putDigits(report, sequenceAt, sequenceWidth, sequence++);

        // Every engine writes these three in this order.
        int id = FixBytes.find(order, start, end, 11);
        int quantity = FixBytes.find(order, id + OrderId.LENGTH, end, 38);
        int price = FixBytes.find(order, quantity, end, 44);
        System.arraycopy(order, id, report, idAt, OrderId.LENGTH);
        System.arraycopy(order, id, report, orderIdAt, OrderId.LENGTH);
        System.arraycopy(order, id, report, execIdAt, OrderId.LENGTH);
        System.arraycopy(order, quantity, report, quantityAt, QUANTITY_LENGTH);
        System.arraycopy(order, price, report, priceAt, Workload.PRICE_LENGTH);
        FixBytes.seal(report);
        out.put(report);
    }

    /** Makes the report afresh. That is needed only when the sequence number gains a digit, or the date turns. */
    private void layOut(long millis) {
        report = Workload.report(firm, sequence, 1, millis);
        stamped = millis;
        day = millis / DAY;
        sequenceWidth = Integer.toString(sequence).length();
        widerAt = (long) Math.pow(10, sequenceWidth);
        sequenceAt = FixBytes.find(report, 34);
        sendingTimeAt = FixBytes.find(report, 52);
        transactTimeAt = FixBytes.find(report, 60);
        orderIdAt = FixBytes.find(report, 37) + 1;
        idAt = FixBytes.find(report, 11);
        execIdAt = FixBytes.find(report, 17) + 1;
        quantityAt = FixBytes.find(report, 38);
        priceAt = FixBytes.find(report, 44);
    }

    private void stamp(long millis) {
        int ofDay = (int) (millis % DAY);
        int at = sendingTimeAt + DATE_LENGTH;
        FixBytes.putDigits(report, at, 2, ofDay / 3_600_000);
        FixBytes.putDigits(report, at + 3, 2, ofDay / 60_000 % 60);
        FixBytes.putDigits(report, at + 6, 2, ofDay / 1000 % 60);
        FixBytes.putDigits(report, at + 9, 3, ofDay % 1000);
        System.arraycopy(report, sendingTimeAt, report, transactTimeAt, TIME_LENGTH);
        stamped = millis;
    }
}
