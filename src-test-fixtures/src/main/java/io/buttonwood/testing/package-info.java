/** A JUnit 5 extension that starts the mock exchange, a clock and a network that a test drives, and the simulator. */
@NullMarked
package io.buttonwood.testing;

import org.jspecify.annotations.NullMarked;
