package io.buttonwood.session.internal.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Printable;
import io.buttonwood.session.JournalMessage;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import java.util.function.Consumer;

/** A copy of a SENT or RECEIVED record's message. */
public final class StoredMessage implements JournalMessage {
    private final long position;
    private final long time;
    private final String session;
    private final String dialect;
    private final Direction direction;
    private final byte[] bytes;

    StoredMessage(JournalRecord record, String session, String dialect) {
        this.position = Events.firstPosition(record.number());
        this.time = record.time();
        this.session = session;
        this.dialect = dialect;
        this.direction = record.type() == RecordType.RECEIVED
                ? Direction.RECEIVED
                : record.mode() == JournalRecord.RESENT ? Direction.RESENT : Direction.SENT;
        this.bytes = record.message().toByteArray();
    }

    public static void forEach(JournalScan scan, Consumer<? super JournalMessage> action) {
        SessionNames names = new SessionNames(scan);
        scan.run((record, index) -> {
            names.learn(record);
            if (isIn(record)) {
                SessionNames.Entry session = names.get(record.session());
                action.accept(new StoredMessage(record, session.name(), session.dialect()));
            }
        });
    }

    static boolean isIn(JournalRecord record) {
        return record.type() == RecordType.SENT || record.type() == RecordType.RECEIVED;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public long time() {
        return time;
    }

    @Override
    public String session() {
        return session;
    }

    @Override
    public String dialect() {
        return dialect;
    }

    @Override
    public Direction direction() {
        return direction;
    }

    @Override
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public String toString() {
        return session + " " + direction + " " + Printable.of(new String(bytes, ISO_8859_1));
    }
}
