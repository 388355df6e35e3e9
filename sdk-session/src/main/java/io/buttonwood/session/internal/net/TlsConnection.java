package io.buttonwood.session.internal.net;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Tls;
import io.buttonwood.session.internal.tls.ServerName;
import io.buttonwood.session.internal.tls.TlsEngines;
import io.buttonwood.session.spi.Transport;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.ssl.SslCloseCompletionEvent;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import java.io.IOException;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Objects;
import javax.naming.InvalidNameException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** A socket with Netty's TLS handler on it. It counts as connected once the venue is verified. */
final class TlsConnection extends NettyConnection {
    /** The most that one record holds. */
    private static final int RECORD_BYTES = 16 << 10;

    private record Layers(Channel channel, TlsRecordWriter records, SslHandler tls) {}

    private final NettyTransport transport;
    private final SSLContext sslContext;
    private final ServerName name;
    private final int port;

    // Not pooled, as a close from another thread could not give them back.
    private final ByteBuf inbound = Unpooled.unreleasableBuffer(Unpooled.buffer());
    private final ByteBuf outbound = Unpooled.unreleasableBuffer(Unpooled.buffer(RECORD_BYTES));

    private @Nullable Layers layers;
    private @Nullable ChannelFuture lastWrite;

    private boolean verified;

    TlsConnection(NettyTransport transport, Endpoint endpoint, Tls settings, Transport.Handler handler) {
        super(transport, handler);
        this.transport = transport;
        this.sslContext = settings.context();
        this.name = new ServerName(Objects.requireNonNullElse(settings.serverName(), endpoint.host()));
        this.port = endpoint.port();
    }

    @Override
    void onTcpConnected(Channel channel) {
        // Checking a certificate takes milliseconds, in which other sessions must go on.
        SslHandler tls = new SslHandler(TlsEngines.client(sslContext, name, port), transport.workers);
        // The engine has its own time limit.
        tls.setHandshakeTimeoutMillis(0);
        // By default the handler would keep part of a record in the buffer that the next read overwrites.
        tls.setCumulator((allocator, held, read) -> inbound.discardReadBytes().writeBytes(read));
        TlsRecordWriter records = new TlsRecordWriter(transport, this, channel);
        layers = new Layers(channel, records, tls);
        channel.pipeline().addLast(records, tls, this);
    }

    /** Takes at most one TLS record's bytes, and only when the socket has taken all of the previous record. */
    @Override
    public int write(byte[] bytes, int offset, int length) {
        Layers open = layers;
        // Another thread writes only as it abandons the router, when the loop will not run again.
        if (open == null
                || !verified
                || isClosed()
                || !open.channel().eventLoop().inEventLoop()) {
            return 0;
        }
        open.records().drain();
        // The handler holds a write back while the venue renegotiates.
        if (open.records().hasBacklog() || (lastWrite != null && !lastWrite.isSuccess())) {
            return 0;
        }
        int taken = Math.min(length, RECORD_BYTES);
        lastWrite = open.channel().writeAndFlush(outbound.clear().writeBytes(bytes, offset, taken));
        return taken;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // nothing can be done about a failed close
    void closeOnLoop(Channel channel) {
        Layers open = layers;
        ChannelHandlerContext belowTls =
                open == null ? null : channel.pipeline().context(open.records());
        if (open != null && belowTls != null && channel.isActive()) {
            open.tls().closeOutbound();
            // The handler's own close may wait for polls that never come.
            belowTls.close();
        } else {
            channel.close();
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof SslHandshakeCompletionEvent handshake) {
            if (handshake.isSuccess()) {
                verify();
            } else {
                endIfFailed(handshake.cause());
            }
        } else if (event instanceof SslCloseCompletionEvent closure && closure.isSuccess()) {
            channelInactive(context);
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        if (verified) {
            super.channelInactive(context);
        } else {
            end(TlsFailures.CLOSED_IN_HANDSHAKE);
        }
    }

    @Override
    String explain(Throwable cause) {
        // A failure before TCP has connected has nothing to do with TLS.
        boolean reached = layers != null;
        if (reached && TlsFailures.isOfTls(cause)) {
            return TlsFailures.explain(cause, name);
        }
        return reached && !verified && cause instanceof IOException
                ? TlsFailures.CLOSED_IN_HANDSHAKE
                : super.explain(cause);
    }

    @Override
    boolean mayReadDirectly() {
        return false;
    }

    /** Bytes pile up only while a certificate is checked. At other times the handler holds less than one record. */
    @Override
    boolean hasUnhandledBytes() {
        return inbound.readableBytes() > 2 * RECORD_BYTES;
    }

    private void verify() {
        try {
            if (requireNonNull(layers).tls().engine().getSession().getPeerCertificates()[0]
                            instanceof X509Certificate venue
                    && name.isOn(venue)) {
                verified = true;
                connected();
            } else {
                end(TlsFailures.wrongName(name));
            }
        } catch (SSLPeerUnverifiedException | CertificateParsingException | InvalidNameException e) {
            end("TLS: the venue's name cannot be verified: " + e.getMessage());
        }
    }
}
