package io.buttonwood.api;

/** The session has all the venue's series. This follows each logon, and each {@link SeriesRequest} for more. */
public interface DirectoryComplete extends Event {
    /** Returns the number of series in the directory. */
    long count();

    /** Returns how many series can be quoted only by index, because their description cannot be read. */
    long unreadable();

    @Override
    DirectoryComplete copy();
}
