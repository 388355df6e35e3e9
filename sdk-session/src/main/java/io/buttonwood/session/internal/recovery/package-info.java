/** Decides which requests to resend and which to withhold, and which orders to put in doubt. */
@NullMarked
package io.buttonwood.session.internal.recovery;

import org.jspecify.annotations.NullMarked;
