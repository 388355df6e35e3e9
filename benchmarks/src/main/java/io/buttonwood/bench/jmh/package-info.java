/** The codec benchmarks. Each verifies its messages before it is timed. */
@NullMarked
package io.buttonwood.bench.jmh;

import org.jspecify.annotations.NullMarked;
