/** Starts the engine, wires its parts together, and runs its loop on one thread. */
@NullMarked
package io.buttonwood.session.internal.engine;

import org.jspecify.annotations.NullMarked;
