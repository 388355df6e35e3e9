/** A strict mock exchange to test against. Start at {@link io.buttonwood.mock.MockExchange}. */
@NullMarked
package io.buttonwood.mock;

import org.jspecify.annotations.NullMarked;
