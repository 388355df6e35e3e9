/**
 * What a dialect implements, and the clock, transport and journal that a test may replace. Start at {@link Dialect}.
 *
 * <p>A dialect is immutable, and any thread may call it. Each {@link Encoder}, {@link Decoder} and {@link Protocol} that it
 * makes is used by one thread at a time, and must not block. What the engine passes to one is valid only during the call.
 * Units are those of {@link io.buttonwood.api}.
 *
 * <p>{@link Link}, {@link Outbound}, {@link Settings} and {@link Decoder.Reports} are implemented by the engine, and later
 * releases may add methods to them. The other interfaces gain only methods that have defaults.
 */
@NullMarked
package io.buttonwood.session.spi;

import org.jspecify.annotations.NullMarked;
