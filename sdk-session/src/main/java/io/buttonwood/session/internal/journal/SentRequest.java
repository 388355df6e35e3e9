package io.buttonwood.session.internal.journal;

import io.buttonwood.api.NewOrder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What a SENT record says of its request, after the message. With it, no dialect has to read its own output back.
 *
 * <pre>
 * request type (1)    id generator's counter (8)
 * id, and the id of the order named (each: length (2), Latin-1)
 * the order's terms once this request is applied, to the end: see {@link FieldCodec}; none for a cancel
 * </pre>
 */
public final class SentRequest {
    public final Text id = new Text();
    public final Text target = new Text();
    public final Frame terms = new Frame();
    public RequestType type = RequestType.NEW_ORDER;
    public long idCounter;

    /** Adds the type, counter and ids, and these terms, to a record whose message is written. */
    public void appendTo(JournalRecord record, @Nullable NewOrder orderTerms) {
        MutableDirectBuffer buffer = record.buffer();
        int at = record.messageEnd();
        buffer.putByte(at, (byte) type.ordinal());
        buffer.putLong(at + 1, idCounter, ByteOrder.LITTLE_ENDIAN);
        at = FieldCodec.writeText(buffer, at + 1 + Long.BYTES, id);
        at = FieldCodec.writeText(buffer, at, target);
        record.extendTo(
                orderTerms == null ? at : FieldCodec.write(orderTerms.fields(), FieldCodec.ROUTING, buffer, at));
    }

    /** False if the record holds a session message. */
    public boolean readFrom(JournalRecord record) {
        int at = record.messageEnd();
        if (at == record.length()) {
            return false;
        }
        DirectBuffer buffer = record.buffer();
        type = RequestType.at(buffer.getByte(at));
        idCounter = buffer.getLong(at + 1, ByteOrder.LITTLE_ENDIAN);
        at = FieldCodec.readText(buffer, at + 1 + Long.BYTES, id);
        at = FieldCodec.readText(buffer, at, target);
        terms.wrap(record.bytes(), at, record.length() - at);
        return true;
    }
}
