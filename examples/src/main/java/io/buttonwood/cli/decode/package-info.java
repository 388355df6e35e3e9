/** The {@code decode} command, and the logs and captures that it reads. */
@NullMarked
package io.buttonwood.cli.decode;

import org.jspecify.annotations.NullMarked;
