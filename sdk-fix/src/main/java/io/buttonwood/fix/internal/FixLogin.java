package io.buttonwood.fix.internal;

import io.buttonwood.api.Field;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Request;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.session.FixSession;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Settings;
import java.util.function.Consumer;

/**
 * The settings that every FIX login has. Once a login is handed out, only copies of it are changed.
 *
 * @param <L> the subclass, whose fields must all hold immutable values
 */
public abstract class FixLogin<L extends FixLogin<L>> implements FixSession, Cloneable {
    /** Ends the journaled login of a drop copy, as being one changes what a report means. */
    public static final String DROP_COPY = " (drop copy)";

    public String senderCompId = "";
    public String targetCompId = "";
    public String password = "";
    public int heartbeatSeconds = 30;
    public boolean resetOnLogon;

    /** Returns the value of a setting that is an id, or throws if it is empty, too long, or not plain ASCII. */
    public static String checkedId(String name, String value, int longest) {
        Settings.check(
                value.matches("[!-~]+") && value.length() <= longest,
                name + " must be 1 to " + longest + " ASCII characters, with no space");
        return value;
    }

    /** Returns the exception with which a receive-only session refuses any request. */
    public static InvalidRequestException receiveOnly(String dialect, Request request) {
        return new Rules(dialect).broken(Field.SESSION, request.session(), "is receive-only, and takes no request");
    }

    /** Returns a changed copy. */
    @SuppressWarnings("unchecked") // each subclass is final, and gives its own type
    public L with(Consumer<L> change) {
        try {
            L copy = (L) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns both comp ids, as the journal has them. */
    public final String compIds() {
        return senderCompId + "->" + targetCompId;
    }

    /** Starts a request. Further header fields, such as 50, 115 and 128, must come next. */
    public FixWriter begin(FixWriter writer, char msgType, Outbound outbound) {
        return begin(writer, msgType, outbound.sequenceNumber(), outbound.time());
    }

    /** Starts a request whose type may have several characters. */
    public FixWriter begin(FixWriter writer, String msgType, Outbound outbound) {
        return begin(writer, msgType, outbound.sequenceNumber(), outbound.time());
    }

    @Override
    public final String senderCompId() {
        return senderCompId;
    }

    @Override
    public final String targetCompId() {
        return targetCompId;
    }

    @Override
    public final String password() {
        return password;
    }

    @Override
    public final int heartbeatSeconds() {
        return heartbeatSeconds;
    }

    @Override
    public final boolean resetOnLogon() {
        return resetOnLogon;
    }

    /** Writes RawData (96) after its length, unless it is empty. */
    protected static void writeRawData(FixWriter writer, String data) {
        if (!data.isEmpty()) {
            writer.number(Tags.RAW_DATA_LENGTH, data.length()).text(Tags.RAW_DATA, data);
        }
    }
}
