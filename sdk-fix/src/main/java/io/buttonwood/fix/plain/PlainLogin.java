package io.buttonwood.fix.plain;

import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.FixLogin;
import java.util.List;

/** A plain FIX session's settings. */
final class PlainLogin extends FixLogin<PlainLogin> {
    /** A tag of the broker's own. */
    record Tag(int number, String value) {}

    final FixVersion version;
    String username = "";

    /** 0 if none is set. */
    long tickSize;

    List<Tag> headerTags = List.of();
    List<Tag> logonTags = List.of();
    List<Tag> orderTags = List.of();

    PlainLogin(FixVersion version) {
        this.version = version;
    }

    String dialectId() {
        return version == FixVersion.FIX42 ? "fix42" : "fix44";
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
        return version;
    }

    @Override
    public void writeHeaderFields(FixWriter writer) {
        write(headerTags, writer);
    }

    @Override
    public void writeLogonFields(FixWriter writer) {
        // FIX 4.2 has no password field. A broker that wants a user name has borrowed both tags from 4.4.
        if (version == FixVersion.FIX44 || !username.isEmpty()) {
            writer.text(Tags.USERNAME, username).text(Tags.PASSWORD, password);
        } else {
            writeRawData(writer, password);
        }
        write(logonTags, writer);
    }
}
