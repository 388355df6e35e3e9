/** Works out what orders and quotes are worth, in arithmetic that cannot overflow. */
@NullMarked
package io.buttonwood.session.internal.ledger.valuation;

import org.jspecify.annotations.NullMarked;
