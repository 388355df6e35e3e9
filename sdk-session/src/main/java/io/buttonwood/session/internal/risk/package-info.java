/** The pre-trade limits, and a firm's own checks. */
@NullMarked
package io.buttonwood.session.internal.risk;

import org.jspecify.annotations.NullMarked;
