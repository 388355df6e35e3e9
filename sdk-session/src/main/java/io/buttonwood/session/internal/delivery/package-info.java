/** Hands events to the listener, pauses when it throws, and makes old events again from the journal. */
@NullMarked
package io.buttonwood.session.internal.delivery;

import org.jspecify.annotations.NullMarked;
