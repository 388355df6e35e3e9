/** Fixed binary layouts, which the binary dialects share. Not API. */
@NullMarked
package io.buttonwood.binary.internal;

import org.jspecify.annotations.NullMarked;
