/** The venue's own reading of FIX, which shares no code with the SDK's. Not API. */
@NullMarked
package io.buttonwood.mock.internal.fix;

import org.jspecify.annotations.NullMarked;
