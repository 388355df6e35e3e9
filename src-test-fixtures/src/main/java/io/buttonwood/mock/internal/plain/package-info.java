/** The gateway for plain FIX 4.2 and 4.4. Not API. */
@NullMarked
package io.buttonwood.mock.internal.plain;

import org.jspecify.annotations.NullMarked;
