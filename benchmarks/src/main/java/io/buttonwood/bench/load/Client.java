package io.buttonwood.bench.load;

import java.io.IOException;

/** An engine that is logged on to the stub. */
public interface Client {
    /** False if the engine pushes back, so that the order must be offered again. */
    boolean send(OrderId id, long cents);

    /** Gives the engine this thread for a moment. */
    void poll() throws IOException;

    /** Whether reports come on a thread of the engine's own, and not inside {@link #poll}. */
    default boolean hasOwnThread() {
        return false;
    }

    void close() throws Exception;
}
