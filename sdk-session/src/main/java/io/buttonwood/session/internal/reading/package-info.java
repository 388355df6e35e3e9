/** Reads a journal for people and tools, apart from any router. */
@NullMarked
package io.buttonwood.session.internal.reading;

import org.jspecify.annotations.NullMarked;
