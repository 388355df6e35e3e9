/** Stocks on NYSE Arca's GCCG gateway: the dialect {@code gccg-equities}. */
@NullMarked
package io.buttonwood.fix.gccg;

import org.jspecify.annotations.NullMarked;
