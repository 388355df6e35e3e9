/** Applies acknowledgements, rejects, replaces and cancels to an order. */
@NullMarked
package io.buttonwood.session.internal.ledger.orders;

import org.jspecify.annotations.NullMarked;
