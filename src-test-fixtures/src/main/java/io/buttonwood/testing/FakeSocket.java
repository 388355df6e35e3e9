package io.buttonwood.testing;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.spi.Transport;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Queue;

/** The venue's end of one connection. The router sees the actions taken here in order, one in each poll. */
public final class FakeSocket {
    private final Endpoint endpoint;
    private final Transport.Handler handler;
    private final Queue<Runnable> steps = new ArrayDeque<>();
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private int writes;
    private long room = Long.MAX_VALUE;
    private boolean open = true;

    FakeSocket(Endpoint endpoint, Transport.Handler handler) {
        this.endpoint = endpoint;
        this.handler = handler;
    }

    /** Returns the address that the router dialled. */
    public Endpoint endpoint() {
        return endpoint;
    }

    /** Completes the connection. */
    public void accept() {
        steps.add(handler::onConnected);
    }

    /** Sends bytes, which arrive as one read. */
    public void send(byte[] bytes) {
        byte[] copy = bytes.clone();
        steps.add(() -> handler.onBytes(copy, 0, copy.length));
    }

    /** Refuses the connection or, if it was accepted, drops it. */
    public void hangUp() {
        steps.add(() -> {
            open = false;
            handler.onClosed("the venue hung up");
        });
    }

    /** Takes only this many more bytes from the router, as a venue that stops reading would. */
    public void limit(long bytes) {
        room = bytes;
    }

    /** Returns the bytes that the router has written since the last call. */
    public byte[] take() {
        byte[] bytes = written.toByteArray();
        written.reset();
        return bytes;
    }

    /** Returns how many writes the router has made, each of which would be a system call. */
    public int writes() {
        return writes;
    }

    /** Returns false once the router has closed the connection, or has seen it end. */
    public boolean isOpen() {
        return open;
    }

    int deliver() {
        Runnable step = open ? steps.poll() : null;
        if (step == null) {
            return 0;
        }
        step.run();
        return 1;
    }

    Transport.Connection routerEnd() {
        return new Transport.Connection() {
            @Override
            public int write(byte[] bytes, int offset, int length) {
                int taken = open ? (int) Math.min(length, room) : 0;
                written.write(bytes, offset, taken);
                room -= taken;
                writes++;
                return taken;
            }

            @Override
            public void close() {
                open = false;
            }
        };
    }
}
