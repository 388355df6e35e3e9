/** The engine: connections, timers, the way of a request, and the delivery of events. Not API. */
@NullMarked
package io.buttonwood.session.internal.engine;

import org.jspecify.annotations.NullMarked;
