/** Queues requests from other threads, and takes them in order on the engine's. */
@NullMarked
package io.buttonwood.session.internal.intake;

import org.jspecify.annotations.NullMarked;
