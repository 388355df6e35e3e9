/** NYSE UTPDirect, the binary protocol for stock orders. */
@NullMarked
package io.buttonwood.binary.utp;

import org.jspecify.annotations.NullMarked;
