/** Books, orders and trades, in no wire format. Not API, and not thread-safe. */
@NullMarked
package io.buttonwood.mock.internal.market;

import org.jspecify.annotations.NullMarked;
