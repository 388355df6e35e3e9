/** What the FIX dialects share, and users must not touch. */
@NullMarked
package io.buttonwood.fix.internal;

import org.jspecify.annotations.NullMarked;
