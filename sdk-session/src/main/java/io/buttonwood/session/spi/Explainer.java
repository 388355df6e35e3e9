package io.buttonwood.session.spi;

/**
 * Puts a dialect's messages into words, for tools such as {@code buttonwood decode}. It reads both directions, and
 * never throws on bad content. It keeps no state, and any thread may call it. It allocates freely: keep it off an
 * order's path.
 */
public interface Explainer {
    /**
     * Measures the message at the front of a stream, even if the message is faulty.
     *
     * @return its length, which may be more than is here; 0 if more bytes are needed to tell; or -1 if none starts here
     */
    int frameLength(byte[] bytes, int offset, int length);

    /** Explains one message, whole or not, with its passwords masked. The frame is not kept. */
    Explanation explain(Frame message);
}
