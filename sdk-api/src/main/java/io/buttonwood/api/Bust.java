package io.buttonwood.api;

/** The venue took back a fill. A closed order stays closed. */
public interface Bust extends Execution {
    /** Returns the {@link #execId()} of the fill that was taken back. */
    CharSequence originalExecId();

    @Override
    Bust copy();
}
