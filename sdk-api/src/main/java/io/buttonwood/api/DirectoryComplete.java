package io.buttonwood.api;

/** The session has all the venue's series. It follows each logon, and each {@link SeriesRequest} for more. */
public interface DirectoryComplete extends Event {
    /** How many series there are. */
    long count();

    /** How many of them can be quoted only by index, as their description cannot be read. */
    long unreadable();

    @Override
    DirectoryComplete copy();
}
