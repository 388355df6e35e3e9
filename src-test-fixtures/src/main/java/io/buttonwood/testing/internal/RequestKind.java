package io.buttonwood.testing.internal;

/** The requests of a workload. */
enum RequestKind {
    NEW_ORDER(8),
    CANCEL(3),
    REPLACE(5),
    SPREAD(3),
    CROSS(2),
    ALLOCATION(4),
    MASS_CANCEL(1),
    FLOOR_ORDER(4),
    FLOOR_TRADE(6),
    FLEX_PRICE(6),
    FLOOR_CROSS(1),
    AFFIRMATION(1),
    RISK_LIMIT(3),
    BULK_QUOTE(10),
    TAKEDOWN(2),
    SELF_TRADE(1),
    SERIES_REQUEST(1),
    KILL_SWITCH(1),
    RESUME(0);

    final int weight;

    RequestKind(int weight) {
        this.weight = weight;
    }

    String label() {
        return "request " + name();
    }

    boolean appliesTo(VenueType venueType) {
        boolean orders = venueType != VenueType.QUOTES;
        return switch (this) {
            case NEW_ORDER, CANCEL, REPLACE -> orders;
            case SPREAD, ALLOCATION -> orders && venueType.tradesOptions();
            case CROSS -> MASS_CANCEL.appliesTo(venueType) && venueType != VenueType.UTP;
            case MASS_CANCEL -> orders && venueType != VenueType.PLAIN && venueType != VenueType.CGW_BONDS;
            case FLOOR_ORDER, FLOOR_TRADE, FLEX_PRICE -> venueType == VenueType.PILLAR_OPTIONS;
            case FLOOR_CROSS, AFFIRMATION -> venueType == VenueType.CGW_OPTIONS;
            case RISK_LIMIT -> !orders || venueType == VenueType.CGW_OPTIONS;
            case BULK_QUOTE, TAKEDOWN, SELF_TRADE, SERIES_REQUEST -> !orders;
            case KILL_SWITCH, RESUME -> true;
        };
    }
}
