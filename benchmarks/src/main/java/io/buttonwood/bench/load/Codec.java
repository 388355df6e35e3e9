package io.buttonwood.bench.load;

/** An engine's FIX codec, with no socket. */
public interface Codec {
    /** Fills in the order, and encodes it with its checksum. Returns the length. */
    int encode(OrderId id, long cents, int sequence, long millis) throws Exception;

    /** Returns a copy of what was last encoded. */
    byte[] encoded();

    /** Frames one of the reports that the codec was made with, verifies its checksum, and reads it to the sink. */
    void decode(int report) throws Exception;
}
