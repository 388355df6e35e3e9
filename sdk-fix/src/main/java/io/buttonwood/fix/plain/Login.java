package io.buttonwood.fix.plain;

import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.session.FixSession;
import java.util.List;

/** A plain FIX session's settings. Once {@link PlainFix} has handed an instance out, it changes only copies. */
final class Login implements FixSession {
    /** A tag of the broker's own. */
    record Tag(int number, String value) {}

    final Version version;
    String senderCompId = "";
    String targetCompId = "";
    String username = "";
    String password = "";
    int heartbeatSeconds = 30;
    boolean resetOnLogon;

    /** 0 if none is set. */
    long tickSize;

    List<Tag> headerTags = List.of();
    List<Tag> logonTags = List.of();
    List<Tag> orderTags = List.of();

    Login(Version version) {
        this.version = version;
    }

    Login copy() {
        Login copy = new Login(version);
        copy.senderCompId = senderCompId;
        copy.targetCompId = targetCompId;
        copy.username = username;
        copy.password = password;
        copy.heartbeatSeconds = heartbeatSeconds;
        copy.resetOnLogon = resetOnLogon;
        copy.tickSize = tickSize;
        copy.headerTags = headerTags;
        copy.logonTags = logonTags;
        copy.orderTags = orderTags;
        return copy;
    }

    static void write(List<Tag> tags, FixWriter writer) {
        for (int i = 0; i < tags.size(); i++) {
            writer.text(tags.get(i).number(), tags.get(i).value());
        }
    }

    static boolean contains(List<Tag> tags, int number) {
        for (int i = 0; i < tags.size(); i++) {
            if (tags.get(i).number() == number) {
                return true;
            }
        }
        return false;
    }

    @Override
    public FixVersion version() {
        return version.fix;
    }

    @Override
    public String senderCompId() {
        return senderCompId;
    }

    @Override
    public String targetCompId() {
        return targetCompId;
    }

    @Override
    public int heartbeatSeconds() {
        return heartbeatSeconds;
    }

    @Override
    public boolean resetOnLogon() {
        return resetOnLogon;
    }

    @Override
    public String password() {
        return password;
    }

    @Override
    public void writeHeaderFields(FixWriter writer) {
        write(headerTags, writer);
    }

    @Override
    public void writeLogonFields(FixWriter writer) {
        // FIX 4.2 has no password field. A broker that wants a user name has borrowed both tags from 4.4.
        if (version == Version.FIX44 || !username.isEmpty()) {
            writer.text(Tags.USERNAME, username).text(Tags.PASSWORD, password);
        } else if (!password.isEmpty()) {
            writer.number(Tags.RAW_DATA_LENGTH, password.length()).text(Tags.RAW_DATA, password);
        }
        write(logonTags, writer);
    }
}
