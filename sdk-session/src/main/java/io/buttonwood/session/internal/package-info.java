/** Holds the small helpers that both the public classes and the internal packages need. */
@NullMarked
package io.buttonwood.session.internal;

import org.jspecify.annotations.NullMarked;
