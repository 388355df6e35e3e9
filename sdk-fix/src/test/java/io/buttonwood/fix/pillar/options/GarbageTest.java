package io.buttonwood.fix.pillar.options;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.Listener;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Router;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Text;
import io.buttonwood.session.spi.Transport;
import io.buttonwood.testing.FakeClock;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** A round is an order, a spread, a cross, a complex cross and a bulk cancel, each with its answers. */
class GarbageTest implements Transport, Transport.Connection, Journal, Journal.Cursor, Listener {
    private static final int ROUNDS = 3000;

    /** Within the rate limit, and too short for a heartbeat. */
    private static final Duration ROUND_TIME = Duration.ofMillis(4);

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final FixWriter venue = new FixWriter("FIX.4.2");
    private final PillarOptionsMessage view = new PillarOptionsMessage();
    private final NewOrder order = Desk.order("");
    private final ComplexOrder spread = Desk.spread("");
    private final Cross cross = Desk.cross(Cross.Type.PRICE_IMPROVEMENT).clientOrderId("");
    private final Cross spreadCross =
            Desk.spreadCross(Cross.Type.PRICE_IMPROVEMENT).clientOrderId("");
    private final CancelReplace replace = new CancelReplace().quantity(20);
    private final Cancel cancel = new Cancel();
    private final MassCancel bulk = Desk.bulkCancel("").underlying("BRK.B");
    private final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
    private final Text id = new Text();
    private final Text side = new Text();
    private Router router;
    private Handler handler;
    private long number;
    private long answers;

    @Test
    void nothingAllocatesOnceWarm() {
        router = Router.builder()
                .journal(this)
                .transport(this)
                .clock(clock)
                .session("options", Desk.market("AMXO"), "127.0.0.1:9001")
                .listener(this)
                .build();
        router.poll();
        handler.onConnected();
        router.poll();
        deliver(begin("A").number(789, 2).number(98, 0).number(108, 30));
        play();
        answers = 0;
        long before = threads.getCurrentThreadAllocatedBytes();
        play();
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(answers).isEqualTo(12L * ROUNDS);
        // The ledger's slabs are off the heap, and only their handles count here.
        assertThat((double) bytes / ROUNDS).isLessThan(2);
    }

    private void play() {
        for (int round = 0; round < ROUNDS; round++) {
            amend(order, "");
            amend(spread, "1");
            sendCross(spreadCross);
            deliver(fill(side, "1"));
            sendCross(cross);
            deliver(fill(side, ""));
            send(bulk);
            deliver(report(id, '6', "").number(20027, 3));
            deliver(report(side, 'D', "").number(378, 3).number(20004, 5));
            clock.advance(ROUND_TIME);
        }
    }

    private void amend(Request request, String leg) {
        send(request);
        deliver(report(id, '0', leg));
        deliver(fill(id, leg));
        send(replace.originalClientOrderId(id));
        deliver(report(id, '5', leg));
        send(cancel.originalClientOrderId(id));
        deliver(report(id, '4', leg));
    }

    private void sendCross(Cross request) {
        request.sides().setText(0, Field.CLIENT_ORDER_ID, "");
        request.sides().setText(1, Field.CLIENT_ORDER_ID, side.set("C").appendNumber(number, 10, 0));
        send(request);
    }

    private void send(Request request) {
        if (router.send(request) != SendResult.SENT) {
            throw new AssertionError(request);
        }
        id.set(router.lastSentId());
    }

    private FixWriter fill(Text of, String leg) {
        return report(of, '1', leg)
                .number(17, number)
                .number(32, 4)
                .number(31, 5)
                .number(9483, number);
    }

    private FixWriter report(Text of, char status, String leg) {
        return begin("8")
                .raw(11, of)
                .character(150, status)
                .character(39, status)
                .text(654, leg);
    }

    private FixWriter begin(String type) {
        return venue.begin().text(35, type).number(34, ++number);
    }

    private void deliver(FixWriter message) {
        Frame frame = message.finish();
        handler.onBytes(frame.bytes(), frame.offset(), frame.length());
        router.poll();
    }

    @Override
    public void onEvent(Event event) {
        answers += view.wrap(event.message()).msgType().isEmpty() ? 0 : 1;
    }

    @Override
    public Connection connect(Endpoint endpoint, Handler newHandler) {
        handler = newHandler;
        return this;
    }

    @Override
    public int poll() {
        return 0;
    }

    @Override
    public int write(byte[] bytes, int offset, int length) {
        return length;
    }

    @Override
    public void open() {}

    @Override
    public long append(byte[] bytes, int offset, int length) {
        return 0;
    }

    @Override
    public void sync() {}

    @Override
    public Cursor cursor() {
        return this;
    }

    @Override
    public Frame next() {
        return null;
    }

    @Override
    public long index() {
        return 0;
    }

    @Override
    public boolean seek(long index) {
        return false;
    }

    @Override
    public void close() {}
}
