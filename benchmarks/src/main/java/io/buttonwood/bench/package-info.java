/** The runner, which starts every measurement in a JVM of its own and gathers the figures. */
@NullMarked
package io.buttonwood.bench;

import org.jspecify.annotations.NullMarked;
