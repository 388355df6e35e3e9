package io.buttonwood.testing.internal;

/** What can go wrong in a run. */
enum Fault {
    SPLIT,
    STALL,
    CUT,
    DAMAGED_FRAME,
    SESSION_REJECT,
    CRASH,
    CRASH_IN_CALLBACK,
    POWER_LOSS,
    ARCHIVE,
    JOURNAL_RESERVE,
    JOURNAL_EXHAUSTED,
    LISTENER_THROWS,
    OPERATOR_LOGOUT,
    FAILOVER,
    BACKUP_GATEWAY,
    VENUE_RESTART,
    VENUE_ROLLBACK,
    DAY_ROLL,
    DOWN_OVERNIGHT;

    String label() {
        return "fault " + name();
    }

    boolean appliesTo(VenueType venueType) {
        return switch (this) {
            case DAMAGED_FRAME, SESSION_REJECT -> venueType.isFix();
            case BACKUP_GATEWAY -> venueType.isArca() || venueType.isPillar();
            case VENUE_ROLLBACK -> venueType.isPillar();
            default -> true;
        };
    }
}
