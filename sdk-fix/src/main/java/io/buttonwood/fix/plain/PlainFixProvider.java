package io.buttonwood.fix.plain;

import io.buttonwood.api.Price;
import io.buttonwood.fix.internal.FixProvider;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Settings;
import java.util.Map;

/** Reads the keys of a plain FIX session. Its subclasses are public for the service loader alone. */
abstract class PlainFixProvider extends FixProvider {
    private final PlainFix blank;

    private PlainFixProvider(PlainFix blank) {
        super(blank.id(), PlainDecoder::new);
        this.blank = blank;
    }

    /** Provides {@code fix42}. */
    public static final class Fix42 extends PlainFixProvider {
        public Fix42() {
            super(PlainFix.fix42());
        }
    }

    /** Provides {@code fix44}. */
    public static final class Fix44 extends PlainFixProvider {
        public Fix44() {
            super(PlainFix.fix44());
        }
    }

    @Override
    public final Dialect configure(Settings keys) {
        keys.require("senderCompId", "targetCompId");
        PlainFix fix = keys.text("senderCompId", blank, PlainFix::senderCompId);
        fix = keys.text("targetCompId", fix, PlainFix::targetCompId);
        fix = keys.text("username", fix, PlainFix::username);
        fix = keys.secret("passwordEnv", fix, PlainFix::password);
        fix = keys.number("heartbeatSeconds", fix, PlainFix::heartbeatSeconds);
        fix = keys.flag("resetOnLogon", fix, PlainFix::resetOnLogon);
        fix = keys.text("tickSize", fix, (dialect, tick) -> dialect.tickSize(Price.of(tick)));
        fix = keys.entries("headerTags", fix, (dialect, tag) -> dialect.headerTag(number(tag), tag.getValue()));
        fix = keys.entries("logonTags", fix, (dialect, tag) -> dialect.logonTag(number(tag), tag.getValue()));
        return keys.entries("orderTags", fix, (dialect, tag) -> dialect.orderTag(number(tag), tag.getValue()));
    }

    private static int number(Map.Entry<String, String> tag) {
        if (!tag.getKey().matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException("a tag must be given by its number");
        }
        return Integer.parseInt(tag.getKey());
    }
}
