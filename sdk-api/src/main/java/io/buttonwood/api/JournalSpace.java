package io.buttonwood.api;

/** How much room the journal has left. It recovers by itself when the disk has space again. */
public enum JournalSpace {
    ENOUGH,
    /** Only its reserve is left. Cancels go out and reports come in, and other requests get {@link SendResult#JOURNAL_FULL}. */
    RESERVE,
    /** The reserve is used up too. Nothing is sent, and sessions disconnect, so that the venues keep what we cannot. */
    EXHAUSTED
}
