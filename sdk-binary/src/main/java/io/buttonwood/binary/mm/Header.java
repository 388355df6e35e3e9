package io.buttonwood.binary.mm;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Layout;
import io.buttonwood.session.spi.Frame;
import java.util.Arrays;

/** The four bytes that start every message. */
final class Header {
    static final Layout LAYOUT = new Layout("Header");
    static final Column TYPE = LAYOUT.text("type", 1);
    static final Column LENGTH = LAYOUT.filler(1).signed("length", 2);
    static final int SIZE = LAYOUT.end(4).length();

    // The two messages that are a header alone.
    static final char HEARTBEAT = '0';
    static final char TEST_REQUEST = '1';

    private Header() {}

    /** Returns a table whose first rows are the header's. */
    static Layout begin(String name) {
        Layout layout = new Layout(name);
        layout.text(TYPE.name(), TYPE.length());
        layout.filler(1).signed(LENGTH.name(), LENGTH.length());
        return layout;
    }

    /** Starts a blank message at the front of the array. */
    static Frame write(byte[] bytes, char type, int length, Frame frame) {
        Arrays.fill(bytes, 0, length, (byte) 0);
        TYPE.putCharacter(bytes, 0, type);
        LENGTH.put(bytes, 0, length);
        return frame.wrap(bytes, 0, length);
    }
}
