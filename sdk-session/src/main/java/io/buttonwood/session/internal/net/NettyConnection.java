package io.buttonwood.session.internal.net;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.spi.Transport;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.DefaultMaxMessagesRecvByteBufAllocator;
import io.netty.channel.EventLoop;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One socket. Netty connects it, and also reads it unless {@link NettyTransport} reads it directly. Writes go straight
 * to the socket: the engine has its own bounded send buffer, and Netty's would allocate for each write on a thread that
 * Netty did not make.
 */
sealed class NettyConnection extends ChannelInboundHandlerAdapter implements Transport.Connection
        permits TlsConnection {
    private static final Logger LOG = LoggerFactory.getLogger(NettyConnection.class);

    /** Returns how many bytes it moved. */
    private interface Transfer {
        int move(ByteBuffer bytes) throws IOException;
    }

    private final NettyTransport transport;
    private final Transport.Handler handler;
    private @Nullable Channel channel;
    private Transfer writer = bytes -> 0;
    private Transfer reader = bytes -> 0;
    private Closeable descriptor = () -> {};
    private @Nullable AddressRotation addresses;
    private long lastReadInPoll = -1;
    private boolean readByLoop;
    private boolean closed;

    NettyConnection(NettyTransport transport, Transport.Handler handler) {
        this.transport = transport;
        this.handler = handler;
    }

    void dial(AddressRotation resolved) {
        addresses = resolved;
        if (resolved.hasNext()) {
            dialNext();
        } else {
            end("the host name does not resolve");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the listeners take the outcome
    private void dialNext() {
        if (closed) {
            return;
        }
        InetSocketAddress address = requireNonNull(addresses).next();
        try {
            SocketChannel opened = open();
            channel = opened;
            // The engine has its own time limit.
            opened.config().setTcpNoDelay(true).setConnectTimeoutMillis(0).setRecvByteBufAllocator(new SharedBuffer());
            EventLoop loop = transport.loop();
            loop.register(opened).addListener(registered -> {
                if (registered.isSuccess()) {
                    opened.connect(address).addListener(connected -> dialled(opened, connected.cause()));
                } else {
                    endIfFailed(registered.cause());
                }
            });
        } catch (IOException | RuntimeException e) {
            endIfFailed(e);
        }
    }

    private void dialled(Channel opened, @Nullable Throwable failure) {
        if (closed) {
            return;
        }
        if (failure == null) {
            try {
                onTcpConnected(opened);
            } catch (RuntimeException e) {
                endIfFailed(e);
            }
        } else if (requireNonNull(addresses).hasNext()) {
            LOG.debug("An address failed, and the next is tried", failure);
            closeChannel();
            transport.dialLater(this::dialNext);
        } else {
            endIfFailed(failure);
        }
    }

    /** Adds the handlers. That waits until TCP has connected, so that none hears from an address that failed. */
    void onTcpConnected(Channel opened) {
        opened.pipeline().addLast(this);
        connected();
    }

    private SocketChannel open() throws IOException {
        if (transport.epoll) {
            EpollSocketChannel opened = new EpollSocketChannel();
            writer = bytes -> opened.fd().write(bytes, 0, bytes.limit());
            reader = bytes -> opened.fd().read(bytes, 0, bytes.limit());
            descriptor = opened.fd()::close;
            return opened;
        }
        java.nio.channels.SocketChannel socket = java.nio.channels.SocketChannel.open();
        writer = socket::write;
        reader = socket::read;
        descriptor = socket;
        return new NioSocketChannel(socket);
    }

    @Override
    public int write(byte[] bytes, int offset, int length) {
        return closed ? 0 : writeToSocket(bytes, offset, length);
    }

    final int writeToSocket(byte[] bytes, int offset, int length) {
        ByteBuffer buffer = transport.sendBuffer;
        buffer.clear().put(bytes, offset, Math.min(length, buffer.capacity())).flip();
        try {
            return writer.move(buffer);
        } catch (IOException e) {
            // The socket stays open until the reading side ends it, as the venue's last messages may be unread.
            LOG.debug("A write failed", e);
            return 0;
        }
    }

    @Override
    public void close() {
        closed = true;
        closeChannel();
    }

    private void closeChannel() {
        Channel open = channel;
        channel = null;
        if (open != null && open.isRegistered() && open.eventLoop().inEventLoop()) {
            closeOnLoop(open);
        } else if (open != null) {
            try {
                descriptor.close();
            } catch (IOException e) {
                LOG.debug("A close failed", e);
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // nothing can be done about a failed close
    void closeOnLoop(Channel open) {
        open.close();
    }

    final boolean isClosed() {
        return closed;
    }

    /**
     * Returns whether {@link #read} may be used instead of the event loop. The loop must have read once, because its
     * first read loads classes for milliseconds. That delay then falls on the logon's answer, and never on a fill.
     */
    boolean mayReadDirectly() {
        return readByLoop;
    }

    /** Returns whether bytes that were read are still waiting to be handled. No more are read until they have been. */
    boolean hasUnhandledBytes() {
        return false;
    }

    /** Reads once, without asking the event loop whether there is anything. Returns how much work that was. */
    final int read() {
        try {
            int length = reader.move(transport.directReceive.clear());
            if (length > 0) {
                transport.directReceive.get(0, transport.received, 0, length);
                handler.onBytes(transport.received, 0, length);
            } else if (length < 0) {
                end("the venue closed the connection");
            }
            return length == 0 ? 0 : 1;
        } catch (IOException e) {
            endIfFailed(e);
            return 1;
        }
    }

    final void connected() {
        if (!closed) {
            handler.onConnected();
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (!readByLoop) {
            readByLoop = true;
            requireNonNull(addresses).answered();
        }
        ByteBuf bytes = (ByteBuf) message;
        int length = bytes.readableBytes();
        bytes.readBytes(transport.received, 0, length);
        bytes.release();
        if (!closed) {
            handler.onBytes(transport.received, 0, length);
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        end("the venue closed the connection");
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        endIfFailed(cause);
    }

    final void endIfFailed(@Nullable Throwable cause) {
        if (cause != null) {
            end(explain(cause));
        }
    }

    String explain(Throwable cause) {
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }

    final void end(String reason) {
        if (!closed) {
            close();
            handler.onClosed(reason);
        }
    }

    /** Limits the loop to one read in each poll, so that no session starves another. All reads share one buffer. */
    private final class SharedBuffer extends DefaultMaxMessagesRecvByteBufAllocator {
        SharedBuffer() {
            super(1);
        }

        @Override
        @SuppressWarnings("deprecation") // Netty's interface still names the old handle type
        public Handle newHandle() {
            return new MaxMessageHandle() {
                private boolean declined;

                @Override
                public int guess() {
                    return transport.receiveBuffer.capacity();
                }

                @Override
                public ByteBuf allocate(ByteBufAllocator unused) {
                    // Once the venue has hung up, epoll ignores the limit and reads to the end. A buffer with no room
                    // stops it, and the rest is reported again in the next poll.
                    declined = lastReadInPoll == transport.polls() || hasUnhandledBytes();
                    lastReadInPoll = transport.polls();
                    int start = declined ? guess() : 0;
                    return transport.receiveBuffer.setIndex(start, start);
                }

                @Override
                public void lastBytesRead(int bytes) {
                    // Netty takes an empty read for the end of the stream.
                    super.lastBytesRead(declined ? 0 : bytes);
                }
            };
        }
    }
}
