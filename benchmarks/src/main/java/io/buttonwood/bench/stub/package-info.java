/** The venue of the round trips: a process that acknowledges every order as cheaply as it can. */
@NullMarked
package io.buttonwood.bench.stub;

import org.jspecify.annotations.NullMarked;
