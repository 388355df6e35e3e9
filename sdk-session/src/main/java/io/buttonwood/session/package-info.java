/**
 * The router, and what it is built from. Start at {@link Router}.
 *
 * <p>Settings are immutable and safe on any thread, but for {@link Router.Builder}, which belongs to one. A router's
 * queries wait for the engine's thread and return copies, so they suit screens and checks rather than an order's path.
 * Units are those of {@link io.buttonwood.api}.
 */
@NullMarked
package io.buttonwood.session;

import org.jspecify.annotations.NullMarked;
