/** The Market Maker Direct gateway. Not API, and not thread-safe. */
@NullMarked
package io.buttonwood.mock.internal.mm;

import org.jspecify.annotations.NullMarked;
