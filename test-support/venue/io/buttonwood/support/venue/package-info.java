/** Helpers for the tests of the dialects, which play a venue or connect to the mock exchange. They are in no jar. */
@NullMarked
package io.buttonwood.support.venue;

import org.jspecify.annotations.NullMarked;
