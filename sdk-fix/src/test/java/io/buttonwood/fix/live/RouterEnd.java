package io.buttonwood.fix.live;

import io.buttonwood.session.spi.Transport;
import java.io.ByteArrayOutputStream;

/** The router's end of a connection, which records what the transport reports. */
final class RouterEnd implements Transport.Handler {
    final ByteArrayOutputStream received = new ByteArrayOutputStream();
    Transport.Connection connection;
    int connects;
    int inThisPoll;
    int mostInAPoll;
    String closedBecause;

    @Override
    public void onConnected() {
        connects++;
    }

    @Override
    public void onBytes(byte[] bytes, int offset, int length) {
        received.write(bytes, offset, length);
        inThisPoll += length;
        mostInAPoll = Math.max(mostInAPoll, inThisPoll);
    }

    @Override
    public void onClosed(String reason) {
        closedBecause = reason;
    }
}
