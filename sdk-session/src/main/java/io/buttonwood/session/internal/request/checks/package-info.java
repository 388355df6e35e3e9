/** Checks a request's own fields against the rules that hold on every venue. */
@NullMarked
package io.buttonwood.session.internal.request.checks;

import org.jspecify.annotations.NullMarked;
