/** What a dialect implements, and the clock, transport and journal that a test may replace. */
@NullMarked
package io.buttonwood.session.spi;

import org.jspecify.annotations.NullMarked;
