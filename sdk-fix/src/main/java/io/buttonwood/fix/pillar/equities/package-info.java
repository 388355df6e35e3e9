/** Stocks on NYSE's five Pillar markets: the dialect {@code pillar-equities}. */
@NullMarked
package io.buttonwood.fix.pillar.equities;

import org.jspecify.annotations.NullMarked;
