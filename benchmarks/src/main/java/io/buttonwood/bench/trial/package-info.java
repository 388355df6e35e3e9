/** What runs in an engine's fresh JVM. */
@NullMarked
package io.buttonwood.bench.trial;

import org.jspecify.annotations.NullMarked;
