/** The login, rules and decoding that the Pillar dialects share. Not API. */
@NullMarked
package io.buttonwood.fix.pillar.internal;

import org.jspecify.annotations.NullMarked;
