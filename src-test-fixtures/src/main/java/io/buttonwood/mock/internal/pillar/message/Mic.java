package io.buttonwood.mock.internal.pillar.message;

/** A market, by the code that a logon gives as its TargetCompID. */
public enum Mic {
    /** NYSE Arca Options. */
    ARCO,
    /** NYSE American Options. */
    AMXO,
    /** NYSE. */
    XNYS,
    /** NYSE American. */
    XASE,
    /** NYSE National. */
    XCIS,
    /** NYSE Arca. */
    ARCX,
    /** NYSE Texas. */
    XCHI;

    public boolean isOptions() {
        return this == ARCO || this == AMXO;
    }

    public boolean reportsCorrections() {
        return isOptions() || this == XCHI;
    }
}
