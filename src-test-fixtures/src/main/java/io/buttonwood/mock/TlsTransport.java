package io.buttonwood.mock;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's side of TLS, on the JDK's engine alone, so that it shares no mistake with the SDK. */
final class TlsTransport implements SocketTransport {
    private static final Logger LOG = LoggerFactory.getLogger(MockExchange.class);

    /** Large enough for any TLS record. */
    private static final int BUFFER_BYTES = 64 << 10;

    private final SocketChannel channel;
    private final SSLEngine engine;
    private final ByteBuffer inbound = ByteBuffer.allocate(BUFFER_BYTES);
    private final ByteBuffer outbound = ByteBuffer.allocate(BUFFER_BYTES).flip();
    private boolean established;
    private boolean ending;

    TlsTransport(SocketChannel channel, SSLContext context, boolean needsClientCertificate) {
        this.channel = channel;
        engine = context.createSSLEngine();
        engine.setUseClientMode(false);
        engine.setNeedClientAuth(needsClientCertificate);
    }

    @Override
    public boolean read(ByteBuffer buffer, Consumer<ByteBuffer> receiver) throws IOException {
        if (ending) {
            // Closing with input unread would reset the connection, and could cost the client our alert.
            shutdownOutput();
            return channel.read(buffer.clear()) >= 0;
        }
        int read = channel.read(inbound);
        inbound.flip();
        try {
            while (advance(buffer, receiver)) {}
        } catch (SSLException e) {
            LOG.info("A client's TLS has failed: {}", e.getMessage());
            shutdownOutput();
        }
        inbound.compact();
        return read >= 0 && (ending || !engine.isInboundDone());
    }

    @Override
    public void write(ByteBuffer[] buffers) throws IOException {
        while (established && !ending && wrap(buffers)) {}
    }

    @Override
    public boolean needsRoom(boolean outputWaits) {
        return outbound.hasRemaining() || (outputWaits && established && !ending);
    }

    @Override
    public void shutdownOutput() throws IOException {
        ending = true;
        engine.closeOutbound();
        while (wrap()) {}
        if (!outbound.hasRemaining()) {
            channel.shutdownOutput();
        }
    }

    /** Takes the step that the engine asks for, and returns whether that made progress. */
    private boolean advance(ByteBuffer buffer, Consumer<ByteBuffer> receiver) throws IOException {
        drain();
        HandshakeStatus status = engine.getHandshakeStatus();
        if (status == HandshakeStatus.NEED_TASK) {
            engine.getDelegatedTask().run();
            return true;
        }
        if (status == HandshakeStatus.NEED_WRAP) {
            return wrap();
        }
        SSLEngineResult result = noteHandshake(engine.unwrap(inbound, buffer.clear()));
        if (result.bytesProduced() > 0) {
            receiver.accept(buffer.flip());
        }
        return result.bytesConsumed() > 0;
    }

    /** Encrypts one record, if the last has been written out, and returns whether it did. */
    private boolean wrap(ByteBuffer... buffers) throws IOException {
        if (!drain()) {
            return false;
        }
        try {
            noteHandshake(engine.wrap(buffers, outbound.clear()));
        } finally {
            outbound.flip();
        }
        boolean made = outbound.hasRemaining();
        drain();
        return made;
    }

    private boolean drain() throws IOException {
        if (outbound.hasRemaining()) {
            channel.write(outbound);
        }
        return !outbound.hasRemaining();
    }

    private SSLEngineResult noteHandshake(SSLEngineResult result) {
        established |= result.getHandshakeStatus() == HandshakeStatus.FINISHED;
        return result;
    }
}
