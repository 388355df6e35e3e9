package io.buttonwood.api;

/** What the venue does when two orders or quotes of one firm would trade with each other. */
public enum SelfTradePrevention {
    /** Lets them trade, where the venue's default is not to. */
    NONE,
    CANCEL_NEWEST,
    CANCEL_OLDEST,
    CANCEL_BOTH,
    /** Cancels the smaller, and reduces the larger by as much. */
    DECREMENT
}
