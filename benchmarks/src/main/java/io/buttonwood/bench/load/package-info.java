/** The orders that every engine sends, and the loops that send them and check the answers. */
@NullMarked
package io.buttonwood.bench.load;

import org.jspecify.annotations.NullMarked;
