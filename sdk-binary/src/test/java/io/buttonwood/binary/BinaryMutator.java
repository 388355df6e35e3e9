package io.buttonwood.binary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;

/** Makes random changes to binary frames. These protocols have no checksum, so the router accepts most of them. */
public final class BinaryMutator {
    private static final long[] EDGES = {
        0,
        1,
        -1,
        2,
        '0',
        '9',
        ' ',
        0x7F,
        0x7FFF,
        0x8000,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        Long.MAX_VALUE,
        Long.MIN_VALUE
    };

    private final Random random;
    private final int headerLength;

    public BinaryMutator(Random random, int headerLength) {
        this.random = random;
        this.headerLength = headerLength;
    }

    /** Mostly changes the body alone, as a lost frame boundary ends the session and with it the trial. */
    public byte[] any(byte[] frame) {
        return switch (random.nextInt(60)) {
            case 0 -> Arrays.copyOf(frame, random.nextInt(frame.length));
            case 1, 2 -> resized(frame);
            case 3, 4 -> overwrite(frame, at -> true);
            default -> overwrite(frame, at -> at >= headerLength);
        };
    }

    /** Writes up to four numbers, letters or runs from elsewhere in the frame, on the bytes that may change. */
    public byte[] overwrite(byte[] frame, IntPredicate mayChange) {
        byte[] bytes = frame.clone();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int width = 1 << random.nextInt(4);
            int from = random.nextInt(frame.length) & -Math.min(width, 4);
            int source = random.nextInt(frame.length);
            int kind = random.nextInt(6);
            long number = kind == 0 ? random.nextLong() : EDGES[random.nextInt(EDGES.length)];
            for (int i = 0; i < width && from + i < bytes.length; i++) {
                if (mayChange.test(from + i)) {
                    bytes[from + i] = switch (kind) {
                        case 1 -> frame[(source + i) % frame.length];
                        case 2 -> (byte) "0123456789999. ABZ".charAt(random.nextInt(18));
                        default -> (byte) (number >> (8 * (width - 1 - i)));
                    };
                }
            }
        }
        return bytes;
    }

    /** Makes a frame shorter or longer, and corrects its length field. Both protocols have that in bytes 2 and 3. */
    private byte[] resized(byte[] frame) {
        byte[] bytes = Arrays.copyOf(frame, headerLength + random.nextInt(2 * frame.length));
        ByteBuffer.wrap(bytes).putShort(2, (short) bytes.length);
        return bytes;
    }
}
