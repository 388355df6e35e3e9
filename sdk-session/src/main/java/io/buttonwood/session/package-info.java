/** The router, and what it is built from. Start at {@link io.buttonwood.session.Router}. */
@NullMarked
package io.buttonwood.session;

import org.jspecify.annotations.NullMarked;
