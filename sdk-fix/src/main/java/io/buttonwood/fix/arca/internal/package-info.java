/** The login, rules and decoding that CGW and GCCG share. Not API. */
@NullMarked
package io.buttonwood.fix.arca.internal;

import org.jspecify.annotations.NullMarked;
