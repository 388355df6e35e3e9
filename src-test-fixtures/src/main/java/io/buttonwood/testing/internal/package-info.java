/** The parts of the simulator. Not API. */
@NullMarked
package io.buttonwood.testing.internal;

import org.jspecify.annotations.NullMarked;
