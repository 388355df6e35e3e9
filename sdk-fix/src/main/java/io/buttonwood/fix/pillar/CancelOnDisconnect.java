package io.buttonwood.fix.pillar;

/** What the venue cancels when a connection ends. A logon can raise the level that it has on file, but not lower it. */
public enum CancelOnDisconnect {
    OFF('0'),
    /** Day orders, but not those for an auction. */
    DAY('1'),
    /** All that the venue lets it: not good-till-cancel or open outcry orders, nor those in an auction's freeze. */
    ALL('2');

    final char code;

    CancelOnDisconnect(char code) {
        this.code = code;
    }
}
