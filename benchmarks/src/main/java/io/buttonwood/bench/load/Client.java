package io.buttonwood.bench.load;

import java.io.IOException;

/** An engine that is logged on to the stub. */
public interface Client {
    /** Sends an order, or returns false if the engine pushes back and the order must be offered again. */
    boolean send(OrderId id, long cents);

    /** Gives the engine this thread for a moment. */
    void poll() throws IOException;

    /** Returns whether reports come on a thread of the engine's own, and not inside {@link #poll}. */
    default boolean hasOwnThread() {
        return false;
    }

    void close() throws Exception;
}
