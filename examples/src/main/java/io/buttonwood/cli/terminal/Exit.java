package io.buttonwood.cli.terminal;

/** The exit codes. */
public final class Exit {
    public static final int OK = 0;

    /** Something was refused, rejected or left unanswered. */
    public static final int TROUBLE = 1;

    /** Bad usage, configuration or input file, or the journal is in use. */
    public static final int BAD_INPUT = 2;

    private Exit() {}
}
