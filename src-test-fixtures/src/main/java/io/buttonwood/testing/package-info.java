/** A clock and a network that a test drives by hand, so that it needs no socket and never waits. */
@NullMarked
package io.buttonwood.testing;

import org.jspecify.annotations.NullMarked;
