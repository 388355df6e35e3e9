package io.buttonwood.api;

/** The trading official's latest decision on an {@link Instruction#OPEN_OUTCRY} order. */
public enum FloorStatus {
    /** There has been none, or the order is not for the floor. */
    NONE,
    /** The broker's announcement is logged. */
    ANNOUNCED,
    /** It may trade. */
    APPROVED,
    /** It may trade once the book is cleared: see {@link NewOrder#clearTheBook}. */
    APPROVED_CLEAR_THE_BOOK,
    /** The approval is taken back. */
    UNAPPROVED,
    /** The announcement is taken back. The venue judges whether an earlier approval stands. */
    UNANNOUNCED,
    /** Both are taken back. */
    UNANNOUNCED_AND_UNAPPROVED,
    /** The order has ended, with a {@link Rejected} event. */
    REJECTED;

    /** Returns whether the order may trade, with or without clearing the book first. */
    public boolean isApproval() {
        return this == APPROVED || this == APPROVED_CLEAR_THE_BOOK;
    }
}
