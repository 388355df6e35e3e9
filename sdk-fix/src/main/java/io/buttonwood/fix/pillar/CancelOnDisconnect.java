package io.buttonwood.fix.pillar;

/** What the venue cancels when a connection ends. A logon can raise the level on file, but cannot lower it. */
public enum CancelOnDisconnect {
    OFF('0'),
    /** Day orders, but not those for an auction. */
    DAY('1'),
    /** All orders but good-till-cancel ones, open outcry ones, and those in an auction's freeze. */
    ALL('2');

    final char code;

    CancelOnDisconnect(char code) {
        this.code = code;
    }
}
