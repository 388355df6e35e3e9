package io.buttonwood.api;

/** The venue took back a fill. A closed order stays closed. */
public interface Bust extends Execution {
    /** The {@link #execId()} of the fill. */
    CharSequence originalExecId();

    @Override
    Bust copy();
}
