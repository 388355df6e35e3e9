/** Keeps a market maker's series directory and quotes, and books their fills. */
@NullMarked
package io.buttonwood.session.internal.ledger.quotes;

import org.jspecify.annotations.NullMarked;
