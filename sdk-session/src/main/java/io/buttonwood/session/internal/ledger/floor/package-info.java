/** Books what happens on the trading floor: approvals, floor trades, FLEX prices and allocations. */
@NullMarked
package io.buttonwood.session.internal.ledger.floor;

import org.jspecify.annotations.NullMarked;
