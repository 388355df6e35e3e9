/** Pillar's messages: their tables, codes and fields, with no state. Not API. */
@NullMarked
package io.buttonwood.mock.internal.pillar.message;

import org.jspecify.annotations.NullMarked;
