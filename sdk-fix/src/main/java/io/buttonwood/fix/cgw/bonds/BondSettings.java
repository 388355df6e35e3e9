package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Capacity;
import org.jspecify.annotations.Nullable;

/** The settings that NYSE Bonds adds to the login. See {@link CgwBonds} for each. */
record BondSettings(@Nullable Capacity capacity, boolean corporateCents, boolean datedTimedIds, boolean utcDates) {
    static final BondSettings DEFAULTS = new BondSettings(null, true, true, false);
}
