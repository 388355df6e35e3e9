package io.buttonwood.testing.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The bytes on their way in one direction of a connection. */
final class ByteStream {
    /** The fewest bytes between two damaged ones. Two changes in one frame could leave its checksum right. */
    private static final int BETWEEN_DAMAGE = 1500;

    private final RunContext run;
    private final StringBuilder bytes = new StringBuilder();
    private long stalledUntil;
    private long delivered;
    private long damagedAt = -BETWEEN_DAMAGE;

    ByteStream(RunContext run) {
        this.run = run;
    }

    void add(String more) {
        bytes.append(more);
    }

    boolean isEmpty() {
        return bytes.isEmpty();
    }

    boolean isStalled() {
        return run.now() < stalledUntil;
    }

    void stallUntil(long time) {
        stalledUntil = time;
    }

    /** Returns the bytes that arrive now. There may be none, and they may end anywhere in a message. */
    byte[] take(boolean splits) {
        int length = isStalled() ? 0 : bytes.length();
        if (splits && length > 1 && run.oneIn(4)) {
            length = run.between(1, length - 1);
            run.count(Fault.SPLIT.label());
        }
        byte[] taken = bytes.substring(0, length).getBytes(ISO_8859_1);
        bytes.delete(0, length);
        delivered += length;
        return taken;
    }

    /** Loses everything from a random byte on. */
    void cut() {
        bytes.setLength(run.between(0, bytes.length()));
    }

    void damage() {
        int at = isEmpty() ? -1 : run.between(0, bytes.length() - 1);
        if (at >= 0 && delivered + at - damagedAt >= BETWEEN_DAMAGE) {
            damagedAt = delivered + at;
            char before = bytes.charAt(at);
            char after = (char) (run.oneIn(2) ? run.between('0', '9') : run.between(0, 255));
            bytes.setCharAt(at, after == before ? (char) (before ^ 1) : after);
            run.happened(Fault.DAMAGED_FRAME);
        }
    }
}
