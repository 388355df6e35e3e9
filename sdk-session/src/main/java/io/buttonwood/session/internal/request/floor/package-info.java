/** Checks and completes floor trades, FLEX prices, allocations and changes to floor orders. */
@NullMarked
package io.buttonwood.session.internal.request.floor;

import org.jspecify.annotations.NullMarked;
