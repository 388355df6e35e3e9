package io.buttonwood.session.internal.net;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import javax.net.ssl.SSLException;

/**
 * Writes TLS records straight to the socket, and keeps what it will not take for later polls. Netty's own writing
 * would close the socket on a failed write, with the venue's last messages unread.
 */
final class TlsRecordWriter extends ChannelOutboundHandlerAdapter {
    /** Our own data adds one record at most. More piles up only if a peer provokes answers and reads nothing. */
    private static final int BACKLOG_LIMIT = 256 << 10;

    private final NettyTransport transport;
    private final NettyConnection connection;
    private final Channel channel;
    private final ByteBuf backlog = Unpooled.buffer();

    TlsRecordWriter(NettyTransport transport, NettyConnection connection, Channel channel) {
        this.transport = transport;
        this.connection = connection;
        this.channel = channel;
    }

    @Override
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        ByteBuf record = (ByteBuf) message;
        backlog.discardReadBytes().writeBytes(record);
        record.release();
        promise.trySuccess();
    }

    @Override
    public void flush(ChannelHandlerContext context) {
        drain();
        if (hasBacklog()) {
            transport.drainLater(this);
        }
        if (backlog.readableBytes() > BACKLOG_LIMIT) {
            context.fireExceptionCaught(new SSLException("the venue has stopped reading"));
        }
    }

    boolean hasBacklog() {
        return backlog.isReadable();
    }

    /** Writes what the socket will take, and says whether that was anything. */
    boolean drain() {
        if (!channel.isOpen()) {
            // The descriptor's number may be another file's by now.
            backlog.clear();
        }
        if (!hasBacklog()) {
            return false;
        }
        int written = connection.writeToSocket(
                backlog.array(), backlog.arrayOffset() + backlog.readerIndex(), backlog.readableBytes());
        backlog.skipBytes(written);
        return written > 0;
    }
}
