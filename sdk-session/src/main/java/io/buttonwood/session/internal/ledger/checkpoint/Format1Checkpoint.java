package io.buttonwood.session.internal.ledger.checkpoint;

import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.WireFields;
import java.io.ByteArrayOutputStream;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.wire.BinaryWire;
import net.openhft.chronicle.wire.WireIn;
import org.jspecify.annotations.Nullable;

/** Joins the parts of a checkpoint of journal format 1, which are consecutive records. */
public final class Format1Checkpoint {
    private ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private int nextPart = -1;
    private int date;
    private long firstIndex;

    /** Returns the start of a checkpoint, or null if the record holds none. */
    public static @Nullable WireIn firstPart(JournalRecord record) {
        if (record.type() != RecordType.CHECKPOINT) {
            return null;
        }
        WireIn fields = record.fields();
        fields.read("date").int32();
        boolean first = fields.read("part").int32() == 0;
        fields.read("last").bool();
        return first ? new BinaryWire(Bytes.wrapForRead(WireFields.bytes(fields, "bytes"))) : null;
    }

    /**
     * Takes a part, and returns whether it completes a checkpoint. One that a crash or an archive has cut never does.
     */
    public boolean add(JournalRecord record, long journalIndex, boolean keep) {
        WireIn fields = record.fields();
        date = fields.read("date").int32();
        int part = fields.read("part").int32();
        boolean last = fields.read("last").bool();
        if (part == 0) {
            bytes.reset();
            firstIndex = journalIndex;
        } else if (part != nextPart) {
            return false;
        }
        nextPart = last ? -1 : part + 1;
        if (keep) {
            bytes.writeBytes(WireFields.bytes(fields, "bytes"));
        }
        return last;
    }

    public WireIn takeWhole() {
        byte[] whole = bytes.toByteArray();
        bytes = new ByteArrayOutputStream();
        return new BinaryWire(Bytes.wrapForRead(whole));
    }

    public int date() {
        return date;
    }

    public long firstIndex() {
        return firstIndex;
    }
}
