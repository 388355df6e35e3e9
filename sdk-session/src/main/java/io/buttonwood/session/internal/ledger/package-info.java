/** All that is derived from the journal: sequence numbers, orders, quotes and positions. Not API. */
@NullMarked
package io.buttonwood.session.internal.ledger;

import org.jspecify.annotations.NullMarked;
