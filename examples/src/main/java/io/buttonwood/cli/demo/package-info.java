/** The {@code demo} command, and its scenes. */
@NullMarked
package io.buttonwood.cli.demo;

import org.jspecify.annotations.NullMarked;
