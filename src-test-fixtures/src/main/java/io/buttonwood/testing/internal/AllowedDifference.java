package io.buttonwood.testing.internal;

/** The only reasons for which client and venue may differ at the end of a run. The counts call them exemptions. */
enum AllowedDifference {
    /** The venue began its numbers again, and the order is IN_DOUBT. */
    VENUE_LOST_ITS_STATE,

    /** The day turned before the order's last report was recovered, and it is IN_DOUBT. */
    DAY_ENDED_UNHEARD,

    /** The order was open when the session moved to another gateway. It is IN_DOUBT, and the fills agree. */
    LEFT_A_GATEWAY,
    /** The order is IN_DOUBT over a request that never took effect, and the fills agree. */
    REQUEST_IN_DOUBT,

    /** The order was in doubt and has been settled, but some of its executions can no longer be requested. */
    EXECUTIONS_LOST_IN_DOUBT,

    /** A bust or correction of an ended order was lost with the numbers. The client warned of possible losses. */
    AMENDMENT_LOST,

    /** A quote's execution was lost with its day. The client warned of possible losses. */
    QUOTE_EXECUTION_LOST,

    /** The venue objected to the id in a cancel or replace, of an order that the client had reported in doubt. */
    ID_IN_DOUBT,

    /** A request repeated the terms of a fast replace that then failed, and the venue rejected it too. */
    BEHIND_A_FAILED_REPLACE;

    String label() {
        return "exemption " + name();
    }
}
