package io.buttonwood.fix;

import com.sun.management.ThreadMXBean;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Router;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Text;
import io.buttonwood.session.spi.Transport;
import io.buttonwood.testing.FakeClock;
import java.lang.management.ManagementFactory;
import java.time.Instant;

/** Plays rounds of requests and answers with no socket or disk, and allocates nothing itself. */
public abstract class OptionRoundsTestBase
        implements Transport, Transport.Connection, Journal, Journal.Cursor, Listener {
    protected final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
    protected final Text id = new Text();
    protected final Text side = new Text();
    protected long number;
    protected long answers;

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final FixWriter venue = new FixWriter("FIX.4.2");
    private final CancelReplace replace = new CancelReplace().quantity(20);
    private final Cancel cancel = new Cancel();
    private MessageView<?> view;
    private Router router;
    private Handler handler;

    protected final void connect(Dialect dialect, MessageView<?> dialectView) {
        view = dialectView;
        router = Router.builder()
                .journal(this)
                .transport(this)
                .clock(clock)
                .session("options", dialect, "127.0.0.1:9001")
                .listener(this)
                .build();
        router.poll();
        handler.onConnected();
        router.poll();
    }

    /** What a second run allocates on this thread. Only its answers are counted. */
    protected final long bytesOnceWarm(Runnable play) {
        play.run();
        answers = 0;
        long before = threads.getCurrentThreadAllocatedBytes();
        play.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    protected final void amend(Request request, String leg) {
        send(request);
        deliver(report(id, '0', leg));
        deliver(fill(id, leg));
        send(replace.originalClientOrderId(id));
        deliver(report(id, '5', leg));
        send(cancel.originalClientOrderId(id));
        deliver(report(id, '4', leg));
    }

    protected final void sendCross(Cross request) {
        request.sides().setText(0, Field.CLIENT_ORDER_ID, "");
        request.sides().setText(1, Field.CLIENT_ORDER_ID, side.set("C").appendNumber(number, 10, 0));
        send(request);
    }

    protected final void send(Request request) {
        if (router.send(request) != SendResult.SENT) {
            throw new AssertionError(request);
        }
        id.set(router.lastSentId());
    }

    protected abstract FixWriter fill(Text of, String leg);

    protected final FixWriter report(Text of, char status, String leg) {
        return begin("8")
                .raw(11, of)
                .character(150, status)
                .character(39, status)
                .text(654, leg);
    }

    protected final FixWriter begin(String type) {
        return venue.begin().text(35, type).number(34, ++number);
    }

    protected final void deliver(FixWriter message) {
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
