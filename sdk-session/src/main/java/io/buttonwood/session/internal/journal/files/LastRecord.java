package io.buttonwood.session.internal.journal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.session.JournalException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The last record of a file, which the next file must follow. Record numbers alone can match by chance. Each file
 * therefore begins with a link: a block of Chronicle's metadata that holds this record's checksum. The first release
 * wrote no links.
 */
record LastRecord(Path file, long number, int checksum, long time) {
    /** The field {@code follows} and the type of a 32-bit number, in Chronicle's binary wire format. */
    private static final byte[] LINK_START = "\307follows\246".getBytes(ISO_8859_1);

    static final int LINK_LENGTH = LINK_START.length + Integer.BYTES;

    static byte[] link(int checksum) {
        return ByteBuffer.allocate(LINK_LENGTH)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(LINK_START)
                .putInt(checksum)
                .array();
    }

    static boolean isLink(byte[] block) {
        return Arrays.equals(block, 0, LINK_START.length, LINK_START, 0, LINK_START.length);
    }

    /** Throws unless a file with this first record and this link is the next of the same journal. */
    void requireFollowedBy(Path next, long first, byte @Nullable [] link) {
        if (first > number + 1) {
            throw new JournalException("the journal is damaged after record " + number + ": records " + (number + 1)
                    + " to " + (first - 1) + " are missing between " + file + " and " + next + ". " + advice(next));
        } else if (first <= number) {
            throw new JournalException("the journal's files overlap: " + file + " ends at record " + number + ", and "
                    + next + " starts at " + first
                    + ". One is a copy or another journal's: move it out of the directory");
        } else if (link != null && !Arrays.equals(link, link(checksum))) {
            throw new JournalException("the journal is damaged or mixed with another: " + next
                    + " was not written after " + file + ". Move the other journal's file out of the directory");
        }
    }

    private String advice(Path next) {
        LocalDate from = LocalDate.ofEpochDay(DayFiles.day(file) + 1L);
        LocalDate to = LocalDate.ofEpochDay(DayFiles.day(next) - 1L);
        String either = "If one of the two is cut short or is another journal's, restore it or move it out";
        return from.isAfter(to)
                ? either
                : "Put back the " + (from.equals(to) ? "file of " + from : "files of " + from + " to " + to)
                        + ", or move the earlier days out again. " + either;
    }
}
