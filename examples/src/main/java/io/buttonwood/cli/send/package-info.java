/** The {@code send} command, and the files of requests that it reads. */
@NullMarked
package io.buttonwood.cli.send;

import org.jspecify.annotations.NullMarked;
