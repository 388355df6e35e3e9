/** The {@code journal} commands. */
@NullMarked
package io.buttonwood.cli.journal;

import org.jspecify.annotations.NullMarked;
