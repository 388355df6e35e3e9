/** Keeps positions and open quantities, for each session and in total. */
@NullMarked
package io.buttonwood.session.internal.ledger.positions;

import org.jspecify.annotations.NullMarked;
