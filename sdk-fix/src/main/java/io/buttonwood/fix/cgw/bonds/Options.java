package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Capacity;
import org.jspecify.annotations.Nullable;

/** The settings that NYSE Bonds adds to the login. See {@link CgwBonds} for each. */
record Options(@Nullable Capacity capacity, boolean corporateCents, boolean datedTimedIds, boolean utcDates) {
    static final Options DEFAULTS = new Options(null, true, true, false);
}
