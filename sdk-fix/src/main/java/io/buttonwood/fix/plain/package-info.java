/** Plain FIX 4.2 and 4.4, for brokers and other venues: the dialects {@code fix42} and {@code fix44}. */
@NullMarked
package io.buttonwood.fix.plain;

import org.jspecify.annotations.NullMarked;
