package io.buttonwood.mock.internal.pillar.message;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;

/** A session's configuration, as tag 96 has it. Only options have the fourth position. */
public record LogonSettings(String rawData) {
    public static LogonSettings initial(boolean options) {
        return new LogonSettings(options ? "00T0" : "00T");
    }

    /** Applies a logon's tag 96. It can raise cancel on disconnect but not lower it. A BOLD of 0 changes nothing. */
    public LogonSettings with(String asked) {
        if (asked.isEmpty()) {
            return this;
        }
        char cancel = (char) Math.max(rawData.charAt(0), asked.charAt(0));
        return new LogonSettings(cancel + asked.substring(1, 3) + (asked.endsWith("0") ? rawData : asked).substring(3));
    }

    public boolean cancelsOnDisconnect(FixMessage order) {
        return rawData.charAt(0) == '2' || (rawData.charAt(0) == '1' && order.is(Tag.TIME_IN_FORCE, "0"));
    }

    public boolean getsPriorityUpdates() {
        return rawData.charAt(1) != '0';
    }

    public boolean getsRepricing() {
        return rawData.charAt(1) == '2';
    }

    public String selfTrade() {
        return rawData.substring(2, 3);
    }
}
