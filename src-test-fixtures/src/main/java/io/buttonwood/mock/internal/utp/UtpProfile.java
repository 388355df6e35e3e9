package io.buttonwood.mock.internal.utp;

import static io.buttonwood.mock.internal.utp.UtpLayouts.BULK_CANCEL_ACK;
import static io.buttonwood.mock.internal.utp.UtpLayouts.CANCEL_ACK;
import static io.buttonwood.mock.internal.utp.UtpLayouts.FILL;
import static io.buttonwood.mock.internal.utp.UtpLayouts.VERBOSE_FILL;

import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.Layout;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a logon asks for. It holds until the next one. */
record UtpProfile(Layout cancelAck, Layout fill, boolean cancelOnDisconnect, boolean unsolicitedAcks) {
    static final UtpProfile DEFAULT = new UtpProfile(CANCEL_ACK, FILL, false, false);

    static UtpProfile of(BinaryMessage logon) {
        Set<Integer> types = types(logon);
        // The default profile lists both fills, and means the short one.
        boolean verbose = types.contains(VERBOSE_FILL.type()) && !types.contains(FILL.type());
        return new UtpProfile(
                types.contains(BULK_CANCEL_ACK.type()) ? BULK_CANCEL_ACK : CANCEL_ACK,
                verbose ? VERBOSE_FILL : FILL,
                logon.text("CancelOnDisconnect").equals("1"),
                logon.text("UnsolicitedAckSubscription").equals("1"));
    }

    static boolean isValid(BinaryMessage logon) {
        Set<Integer> unknown = types(logon);
        unknown.remove(0);
        Stream.concat(
                        DEFAULT.messages(),
                        Stream.of(BULK_CANCEL_ACK, VERBOSE_FILL, UtpLayouts.HEARTBEAT, UtpLayouts.TEST_REQUEST))
                .forEach(layout -> unknown.remove(layout.type()));
        return unknown.isEmpty()
                && logon.text("CancelOnDisconnect").matches("[01]")
                && logon.text("UnsolicitedAckSubscription").matches("[01]?");
    }

    /** Builds the answer to the logon, which states the profile in force. */
    BinaryMessage accept(String login, long lastReceived) {
        BinaryMessage reply = UtpLayouts.LOGON
                .create()
                .set("LastMsgSeqNumReceived", lastReceived)
                .set("SenderCompID", login)
                .set("CancelOnDisconnect", cancelOnDisconnect ? "1" : "0")
                .set("UnsolicitedAckSubscription", unsolicitedAcks ? "1" : "0");
        ByteBuffer types = reply.buffer("MessageVersionProfile");
        messages().forEach(layout -> types.putShort((short) layout.type()));
        return reply;
    }

    private Stream<Layout> messages() {
        return Stream.of(
                UtpLayouts.LOGON,
                UtpLayouts.LOGON_REJECT,
                UtpLayouts.ORDER_ACK,
                UtpLayouts.UROUT,
                UtpLayouts.REPLACE_ACK,
                UtpLayouts.REPLACED,
                cancelAck,
                UtpLayouts.BUST_OR_CORRECT,
                fill,
                UtpLayouts.REJECT);
    }

    private static Set<Integer> types(BinaryMessage logon) {
        return logon.buffer("MessageVersionProfile")
                .asCharBuffer()
                .chars()
                .boxed()
                .collect(Collectors.toCollection(HashSet::new));
    }
}
