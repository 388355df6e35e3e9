package io.buttonwood.api;

/** The venue's answer to a request about quotes or risk. An answer about an underlying may come once per group. */
public interface Acknowledgement extends Event {
    /** Returns the underlying's symbol, or empty if it is not known or the request was about all underlyings. */
    String underlying();

    /** Returns the group of series that the answer is about, or 0 if it names none. */
    long group();

    /** Returns whether the venue refused the request, or any part of it. */
    boolean rejected();

    /** Returns the name of the venue's reason code. It may be empty, but never on a reject. */
    CharSequence reason();

    /** Returns the venue's number for the reason, or -1 if it gave none. */
    int reasonCode();

    @Override
    Acknowledgement copy();
}
