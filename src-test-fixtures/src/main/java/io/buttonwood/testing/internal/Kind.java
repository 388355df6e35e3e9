package io.buttonwood.testing.internal;

/** The requests of a workload. */
enum Kind {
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

    Kind(int weight) {
        this.weight = weight;
    }

    String label() {
        return "request " + name();
    }

    boolean appliesTo(Product product) {
        boolean orders = product != Product.QUOTES;
        return switch (this) {
            case NEW_ORDER, CANCEL, REPLACE -> orders;
            case SPREAD, ALLOCATION -> orders && product.tradesOptions();
            case CROSS -> MASS_CANCEL.appliesTo(product) && product != Product.UTP;
            case MASS_CANCEL -> orders && product != Product.PLAIN && product != Product.CGW_BONDS;
            case FLOOR_ORDER, FLOOR_TRADE, FLEX_PRICE -> product == Product.PILLAR_OPTIONS;
            case FLOOR_CROSS, AFFIRMATION -> product == Product.CGW_OPTIONS;
            case RISK_LIMIT -> !orders || product == Product.CGW_OPTIONS;
            case BULK_QUOTE, TAKEDOWN, SELF_TRADE, SERIES_REQUEST -> !orders;
            case KILL_SWITCH, RESUME -> true;
        };
    }
}
