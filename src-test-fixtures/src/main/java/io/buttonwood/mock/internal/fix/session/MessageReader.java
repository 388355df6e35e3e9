package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Framer;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Turns one connection's bytes into messages, and logs them. */
public final class MessageReader {
    private final VenueContext venue;
    private final ClientConnection connection;
    private final BooleanSupplier loggedOn;
    private final Framer framer = new Framer(this::onGarbled);

    public MessageReader(VenueContext venue, ClientConnection connection, BooleanSupplier loggedOn) {
        this.venue = venue;
        this.connection = connection;
        this.loggedOn = loggedOn;
    }

    /** Hands on each message until the connection closes. Before the logon, any message but a Logon closes it. */
    public void read(ByteBuffer bytes, Consumer<FixMessage> onLogon, Consumer<FixMessage> afterLogon) {
        framer.append(bytes);
        while (connection.isOpen()) {
            String frame = framer.next();
            if (frame == null || !connection.isOpen()) {
                return;
            }
            FixMessage message = FixMessage.parse(frame);
            venue.log().onReceived(message::readable);
            if (loggedOn.getAsBoolean()) {
                afterLogon.accept(message);
            } else if (message.type().equals(MsgType.LOGON)
                    && !message.text(Tag.SENDER_COMP_ID).isEmpty()) {
                onLogon.accept(message);
            } else {
                hangUp(message, "the first message must be a Logon with a SenderCompID (49)");
            }
        }
    }

    void hangUp(FixMessage message, String problem) {
        venue.log().onViolation(problem + ": " + message.readable());
        connection.close();
    }

    /** Closes a connection that has not logged on. After the logon, the gap will recover the garbled message. */
    private void onGarbled(String problem) {
        venue.log().onViolation(problem);
        if (!loggedOn.getAsBoolean() && connection.isOpen()) {
            connection.close();
        }
    }
}
