/** The {@code buttonwood} command line. It uses only what the SDK offers to any program. */
@NullMarked
package io.buttonwood.cli;

import org.jspecify.annotations.NullMarked;
