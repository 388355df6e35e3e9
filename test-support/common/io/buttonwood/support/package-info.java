/** Helpers for the tests of several modules. They need only the router, and are in no jar. */
@NullMarked
package io.buttonwood.support;

import org.jspecify.annotations.NullMarked;
