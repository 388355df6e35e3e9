/** Writes and reads the orders and positions that one trading day passes on to the next. */
@NullMarked
package io.buttonwood.session.internal.ledger.checkpoint;

import org.jspecify.annotations.NullMarked;
