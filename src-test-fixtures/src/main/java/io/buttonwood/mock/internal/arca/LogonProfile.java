package io.buttonwood.mock.internal.arca;

/** A login's settings, as the eight positions of GCCG's logon profile. On CGW only the venue can change them. */
record LogonProfile(String positions) {
    /** What tag 96 may hold: the first one to eight positions. */
    static final String PATTERN = "[01]{1,4}|[01]{4}[02AZ][01]{0,3}";

    static final LogonProfile DEFAULT = new LogonProfile("0110Z000");

    /** Reads tag 96. The positions that it leaves out keep their defaults. */
    static LogonProfile of(String given) {
        return new LogonProfile(given + DEFAULT.positions.substring(given.length()));
    }

    LogonProfile withCancelOnDisconnect(boolean on) {
        return new LogonProfile((on ? "1" : "0") + positions.substring(1));
    }

    boolean cancelsOnDisconnect() {
        return isOn(1);
    }

    boolean getsBusts() {
        return isOn(2);
    }

    boolean getsLiquidity() {
        return isOn(3);
    }

    boolean getsArcaExId() {
        return isOn(4);
    }

    /** Returns the default for tag 9416, or Z for none. */
    String defaultInstruction() {
        return positions.substring(4, 5);
    }

    boolean getsExecBroker() {
        return isOn(6);
    }

    boolean isProactive() {
        return isOn(7);
    }

    boolean getsMicroseconds() {
        return isOn(8);
    }

    private boolean isOn(int position) {
        return positions.charAt(position - 1) == '1';
    }
}
