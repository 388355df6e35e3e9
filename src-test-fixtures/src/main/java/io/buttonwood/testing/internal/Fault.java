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

    boolean appliesTo(Product product) {
        return switch (this) {
            case DAMAGED_FRAME, SESSION_REJECT -> product.isFix();
            case BACKUP_GATEWAY -> product.isArca() || product.isPillar();
            case VENUE_ROLLBACK -> product.isPillar();
            default -> true;
        };
    }
}
