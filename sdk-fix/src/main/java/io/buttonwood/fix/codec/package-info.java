/** FIX's tag=value encoding, read and written without allocating. Text is Latin-1. */
@NullMarked
package io.buttonwood.fix.codec;

import org.jspecify.annotations.NullMarked;
