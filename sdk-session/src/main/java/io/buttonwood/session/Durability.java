package io.buttonwood.session;

/** What a journaled record survives. */
public enum Durability {
    /** The death of the process. */
    PROCESS,
    /** Loss of power too: records are forced to the disk before they reach the venue or the listener. */
    SYNC
}
