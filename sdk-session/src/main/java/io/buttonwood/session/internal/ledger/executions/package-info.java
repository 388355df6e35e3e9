/** Books fills, busts and corrections, and drops those that the venue has sent before. */
@NullMarked
package io.buttonwood.session.internal.ledger.executions;

import org.jspecify.annotations.NullMarked;
