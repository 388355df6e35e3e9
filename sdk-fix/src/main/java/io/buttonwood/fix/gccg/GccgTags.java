package io.buttonwood.fix.gccg;

/** The tags that only GCCG has. */
final class GccgTags {
    static final int DISPLAY_RANGE = 8020;
    static final int PASSIVE_DISCRETION = 8021;
    static final int PROACTIVE_IF_LOCKED = 9733;

    private GccgTags() {}
}
