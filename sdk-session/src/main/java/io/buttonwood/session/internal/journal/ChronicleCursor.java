package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.JournalException;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Text;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.wire.DocumentContext;
import org.jspecify.annotations.Nullable;

final class ChronicleCursor implements Journal.Cursor {
    private final ExcerptTailer tailer;
    private final Text copy = new Text();
    private final Frame frame = new Frame();
    private final long expected;
    private boolean reached;
    private long index;

    /** The files are known to hold records up to this number. */
    ChronicleCursor(ExcerptTailer tailer, long expected) {
        this.expected = expected;
        this.reached = expected == 0;
        this.tailer = tailer;
        tailer.singleThreadedCheckDisabled(true);
    }

    @Override
    public @Nullable Frame next() {
        try (DocumentContext document = tailer.readingDocument()) {
            if (!document.isPresent() && !reached) {
                throw new IllegalStateException("a file's own header or index hides record " + expected);
            } else if (!document.isPresent()) {
                return null;
            }
            index = document.index();
            Bytes<?> bytes = requireNonNull(document.wire()).bytes();
            int length = (int) bytes.readRemaining();
            bytes.read(copy.resize(length), 0, length);
            reached = reached
                    || (length >= JournalRecord.HEADER_LENGTH && JournalRecord.number(copy.bytes(), 0) == expected);
            return frame.wrap(copy.bytes(), 0, length);
        } catch (Exception e) {
            throw new JournalException("the journal is damaged: " + e.getMessage(), e);
        }
    }

    @Override
    public long index() {
        return index;
    }

    @Override
    public boolean seek(long target) {
        reached = true;
        return tailer.moveToIndex(target);
    }

    @Override
    public void close() {
        tailer.close();
    }
}
