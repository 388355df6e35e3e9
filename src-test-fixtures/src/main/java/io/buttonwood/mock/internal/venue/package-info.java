/** The venue as a state machine, driven by bytes and a clock. Not API, and not thread-safe. */
@NullMarked
package io.buttonwood.mock.internal.venue;

import org.jspecify.annotations.NullMarked;
