package io.buttonwood.session.internal.journal;

import io.buttonwood.api.Request;
import io.buttonwood.session.spi.Encoder;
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
 * request type (1)    identity (1)    id generator's counter (8)    the worth of one unit of an order (8)
 * id, and the id of the order named (each: length (2), Latin-1)
 * to the end, as {@link FieldCodec} writes them: the order's terms once an order or replace is applied,
 * nothing for a cancel, and the own fields of any other request
 * </pre>
 */
public final class SentRequest {
    private static final Encoder.Identity[] IDENTITIES = Encoder.Identity.values();

    public final Text id = new Text();
    public final Text target = new Text();
    public final Frame terms = new Frame();
    public RequestType type = RequestType.NEW_ORDER;
    public Encoder.Identity identity = Encoder.Identity.OWN_ID;
    public long idCounter;

    /** The dollar value of one unit, as a price. It is stored because a reference price may have gone into it. */
    public long unitValue;

    /** Adds the type, counter and ids, and these terms, to a record whose message is written. */
    public void appendTo(JournalRecord record, @Nullable Request content) {
        MutableDirectBuffer buffer = record.buffer();
        int at = record.messageEnd();
        buffer.putByte(at, (byte) type.ordinal());
        buffer.putByte(at + 1, (byte) identity.ordinal());
        buffer.putLong(at + 2, idCounter, ByteOrder.LITTLE_ENDIAN);
        buffer.putLong(at + 2 + Long.BYTES, unitValue, ByteOrder.LITTLE_ENDIAN);
        at = FieldCodec.writeText(buffer, at + 2 + 2 * Long.BYTES, id);
        at = FieldCodec.writeText(buffer, at, target);
        record.extendTo(content == null ? at : FieldCodec.write(content.fields(), FieldCodec.ROUTING, buffer, at));
    }

    /** Decodes the terms into a request, and returns it. */
    public <R extends Request> R readTerms(FieldCodec codec, R into) {
        codec.read(terms.bytes(), terms.offset(), terms.length(), into.fields());
        return into;
    }

    /** Reads a SENT record's request, or returns false if the record holds a session message. */
    public boolean readFrom(JournalRecord record) {
        int at = record.messageEnd();
        if (at == record.length()) {
            return false;
        }
        DirectBuffer buffer = record.buffer();
        type = RequestType.at(buffer.getByte(at));
        identity = IDENTITIES[buffer.getByte(at + 1)];
        idCounter = buffer.getLong(at + 2, ByteOrder.LITTLE_ENDIAN);
        unitValue = buffer.getLong(at + 2 + Long.BYTES, ByteOrder.LITTLE_ENDIAN);
        at = FieldCodec.readText(buffer, at + 2 + 2 * Long.BYTES, id);
        at = FieldCodec.readText(buffer, at, target);
        terms.wrap(record.bytes(), at, record.length() - at);
        return true;
    }
}
