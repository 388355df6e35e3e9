package io.buttonwood.binary.utp;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.support.Summaries;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.RouterHarness;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A router with one UTPDirect session, whose venue the test plays. */
final class UtpHarness extends RouterHarness {
    static final UtpDirect UTP = UtpDirect.nyse()
            .senderCompId("FIRM1")
            .firm("ABCD")
            .firstBranchCode("ABC")
            .capacity(Capacity.AGENCY);

    UtpDirect dialect;
    UnaryOperator<SessionConfig> options = session -> session.reconnectDelay(Duration.ofMillis(100));

    UtpHarness(UtpDirect dialect) {
        this.dialect = dialect;
    }

    static NewOrder order() {
        return order("");
    }

    /** Buys 1,000 IBM at 10, unless the terms say otherwise. */
    static NewOrder order(String terms) {
        return with(new NewOrder().instrument(IBM).buy(1000).limit(Price.of("10")), terms);
    }

    static Cancel cancel(int order) {
        return new Cancel().originalClientOrderId(UtpFrames.id(order));
    }

    static CancelReplace replace(int order) {
        return new CancelReplace().originalClientOrderId(UtpFrames.id(order));
    }

    @Override
    protected List<SessionConfig> sessions() {
        return List.of(options.apply(SessionConfig.of("nyse", dialect).endpoints("127.0.0.1:9001")));
    }

    /** Shows an id as the number in it, so that events read "Fill 1". */
    @Override
    protected String shortId(CharSequence requestId) {
        return Integer.toString(Integer.parseInt(requestId, 4, 8, 10));
    }

    /** Starts a router, which connects and sends its logon. */
    UtpHarness open() {
        start(journal);
        accept();
        return this;
    }

    UtpHarness loggedOn() {
        open().receive(UtpFrames.logon(0), UtpFrames.HEARTBEAT);
        socket().take();
        events.clear();
        return this;
    }

    void restart(UtpDirect changed) {
        dialect = changed;
        restart();
        accept();
        events.clear();
    }

    /** Reconnects after this many milliseconds, and forgets the events so far. */
    void reconnectAfter(long millis) {
        reconnectAfter(Duration.ofMillis(millis));
        events.clear();
    }

    void advance(long millis) {
        advance(Duration.ofMillis(millis));
    }

    void send(Request... requests) {
        for (Request request : requests) {
            assertThat(router.send(request)).isEqualTo(SendResult.SENT);
        }
        pollUntilIdle();
    }

    /** Sends the request, and returns its bytes alone. */
    byte[] encode(Request request) {
        socket().take();
        send(request);
        return socket().take();
    }

    void receive(String... messages) {
        receive(Frames.bytes(String.join(" ", messages)));
    }

    /**
     * Returns the type and number of each message written since the last call. A logon shows the last number received.
     */
    List<String> takeSent() {
        ByteBuffer wire = ByteBuffer.wrap(socket().take());
        List<String> sent = new ArrayList<>();
        for (int at = 0; at < wire.limit(); at += wire.getShort(at + 2)) {
            sent.add(
                    switch (wire.getShort(at)) {
                        case 0x01 -> "heartbeat";
                        case 0x11 -> "test";
                        case 0x21 -> "logon " + wire.getInt(at + 8);
                        default -> "%X #%d".formatted(wire.getShort(at), wire.getInt(at + 4));
                    });
        }
        return sent;
    }

    /** Returns the status with the filled and open quantities, as in "NEW 0+100". */
    String state(int order) {
        return Summaries.state(orderOf(UtpFrames.id(order)));
    }
}
