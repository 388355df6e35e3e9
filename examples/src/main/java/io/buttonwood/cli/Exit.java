package io.buttonwood.cli;

/** The exit codes. */
final class Exit {
    static final int OK = 0;

    /** Something was refused, rejected or left unanswered. */
    static final int TROUBLE = 1;

    /** Bad usage, configuration or input file, or the journal is in use. */
    static final int BAD_INPUT = 2;

    private Exit() {}
}
