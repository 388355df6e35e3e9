package io.buttonwood.bench.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.bench.load.Codec;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.fix.codec.Tags;
import quickfix.FieldNotFound;
import quickfix.InvalidMessage;
import quickfix.Message;

/** QuickFIX/J with no dictionary. It is spared the search for a message's end, which its network layer does. */
public final class QuickfixCodec implements Codec {
    private final QuickfixMessages messages = new QuickfixMessages();
    private final byte[][] reports;
    private final ReportSink sink;
    private byte[] encoded = {};

    public QuickfixCodec(byte[][] reports, ReportSink sink) {
        this.reports = reports;
        this.sink = sink;
    }

    @Override
    public int encode(OrderId id, long cents, int sequence, long millis) throws FieldNotFound {
        Message order = messages.fill(id, cents, millis);
        order.getHeader().setInt(Tags.MSG_SEQ_NUM, sequence);
        order.getHeader().setString(Tags.SENDING_TIME, order.getString(Tags.TRANSACT_TIME));
        encoded = order.toString().getBytes(ISO_8859_1);
        return encoded.length;
    }

    @Override
    public byte[] encoded() {
        return encoded.clone();
    }

    @Override
    public void decode(int report) throws FieldNotFound {
        Message message;
        try {
            message = new Message(new String(reports[report], ISO_8859_1), true);
        } catch (InvalidMessage garbled) {
            return;
        }
        QuickfixMessages.read(message, sink);
    }
}
