package io.buttonwood.mock.internal.fix;

import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Line;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Makes messages of one connection's bytes, and audits them. */
public final class Inlet {
    private final Floor floor;
    private final Line line;
    private final BooleanSupplier loggedOn;
    private final Framer framer = new Framer(this::onGarbled);

    public Inlet(Floor floor, Line line, BooleanSupplier loggedOn) {
        this.floor = floor;
        this.line = line;
        this.loggedOn = loggedOn;
    }

    /** Hands on each message until the connection closes. Before the logon, any message but a Logon closes it. */
    public void read(ByteBuffer bytes, Consumer<FixMessage> onLogon, Consumer<FixMessage> afterLogon) {
        framer.append(bytes);
        while (line.isOpen()) {
            String frame = framer.next();
            if (frame == null || !line.isOpen()) {
                return;
            }
            FixMessage message = FixMessage.parse(frame);
            floor.audit().onReceived(message::readable);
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
        floor.audit().onViolation(problem + ": " + message.readable());
        line.close();
    }

    /** After the logon, a garbled message is left for the next gap to recover. */
    private void onGarbled(String problem) {
        floor.audit().onViolation(problem);
        if (!loggedOn.getAsBoolean() && line.isOpen()) {
            line.close();
        }
    }
}
