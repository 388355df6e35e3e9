/** Says which sessions a request may go to. */
@NullMarked
package io.buttonwood.session.internal.request.routing;

import org.jspecify.annotations.NullMarked;
