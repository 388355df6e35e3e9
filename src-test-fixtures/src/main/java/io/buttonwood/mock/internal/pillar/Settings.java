package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.TIME_IN_FORCE;

import io.buttonwood.mock.internal.fix.FixMessage;

/** A session's configuration, as tag 96 has it. Only options have the fourth position. */
record Settings(String rawData) {
    static Settings initial(boolean options) {
        return new Settings(options ? "00T0" : "00T");
    }

    /** A logon can raise cancel on disconnect but not lower it, and a BOLD setting of 0 changes nothing. */
    Settings with(String asked) {
        if (asked.isEmpty()) {
            return this;
        }
        char cancel = (char) Math.max(rawData.charAt(0), asked.charAt(0));
        return new Settings(cancel + asked.substring(1, 3) + (asked.endsWith("0") ? rawData : asked).substring(3));
    }

    boolean cancelsOnDisconnect(FixMessage order) {
        return rawData.charAt(0) == '2' || (rawData.charAt(0) == '1' && order.is(TIME_IN_FORCE, "0"));
    }

    boolean getsPriorityUpdates() {
        return rawData.charAt(1) != '0';
    }

    boolean getsRepricing() {
        return rawData.charAt(1) == '2';
    }

    String selfTrade() {
        return rawData.substring(2, 3);
    }
}
