package io.buttonwood.mock.internal.pillar;

/** A market, by the code that a logon gives as its TargetCompID. */
enum Mic {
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

    boolean isOptions() {
        return this == ARCO || this == AMXO;
    }

    boolean reportsCorrections() {
        return isOptions() || this == XCHI;
    }
}
