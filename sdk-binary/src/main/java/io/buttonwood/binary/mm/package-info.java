/** The Market Maker Direct dialect. Start at {@link io.buttonwood.binary.mm.MmDirect}. */
@NullMarked
package io.buttonwood.binary.mm;

import org.jspecify.annotations.NullMarked;
