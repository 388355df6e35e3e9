package io.buttonwood.testing.internal;

/** What the simulator must know of a dialect's venue. */
enum VenueType {
    PLAIN,
    CGW_OPTIONS,
    CGW_BONDS,
    GCCG,
    PILLAR_OPTIONS,
    PILLAR_EQUITIES,
    UTP,
    QUOTES;

    static VenueType of(String dialect) {
        return switch (dialect) {
            case "fix42", "fix44" -> PLAIN;
            case "cgw-options" -> CGW_OPTIONS;
            case "cgw-bonds" -> CGW_BONDS;
            case "gccg-equities" -> GCCG;
            case "pillar-options" -> PILLAR_OPTIONS;
            case "pillar-equities" -> PILLAR_EQUITIES;
            case "utp-direct" -> UTP;
            case "mm-direct" -> QUOTES;
            default -> throw new IllegalArgumentException("the simulator has no venue for " + dialect);
        };
    }

    boolean isFix() {
        return this != UTP && this != QUOTES;
    }

    boolean isPillar() {
        return this == PILLAR_OPTIONS || this == PILLAR_EQUITIES;
    }

    boolean isArca() {
        return this == CGW_OPTIONS || this == CGW_BONDS || this == GCCG;
    }

    boolean tradesOptions() {
        return this == CGW_OPTIONS || this == PILLAR_OPTIONS || this == QUOTES;
    }

    boolean hasGoodTillCancel() {
        return this == PLAIN || this == CGW_BONDS || tradesOptions();
    }
}
