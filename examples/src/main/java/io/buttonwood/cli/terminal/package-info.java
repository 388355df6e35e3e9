/** What the commands share: their streams, exit codes, and the forms in which they print. */
@NullMarked
package io.buttonwood.cli.terminal;

import org.jspecify.annotations.NullMarked;
