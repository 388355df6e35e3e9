/** Reads the YAML configuration. Not API. */
@NullMarked
package io.buttonwood.session.internal.config;

import org.jspecify.annotations.NullMarked;
