/** Each engine, set up as its documentation advises. All reuse one message, and set its id, symbol, side, quantity, price and time for each order. */
@NullMarked
package io.buttonwood.bench.engine;

import org.jspecify.annotations.NullMarked;
