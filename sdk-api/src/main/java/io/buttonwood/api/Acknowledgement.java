package io.buttonwood.api;

/** The venue's answer to a request about quotes or risk. One about an underlying may come once for each group. */
public interface Acknowledgement extends Event {
    /** Empty if it is not known, or the request was about all. */
    String underlying();

    /** 0 if it names none. */
    long group();

    /** Whether the venue refused the request, or any part of it. */
    boolean rejected();

    /** The name of the venue's code. It may be empty, but never on a reject. */
    CharSequence reason();

    /** The venue's number for the reason, or -1. */
    int reasonCode();

    @Override
    Acknowledgement copy();
}
