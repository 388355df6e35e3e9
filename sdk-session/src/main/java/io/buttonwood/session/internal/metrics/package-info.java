/** Counters and histograms that the engine's thread writes and any thread reads. */
@NullMarked
package io.buttonwood.session.internal.metrics;

import org.jspecify.annotations.NullMarked;
