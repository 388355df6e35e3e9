/** The UTPDirect gateway. Not API, and not thread-safe. */
@NullMarked
package io.buttonwood.mock.internal.utp;

import org.jspecify.annotations.NullMarked;
