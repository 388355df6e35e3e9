/** The reusable objects behind the API's events, and the queue in which they wait for the listener. Not API. */
@NullMarked
package io.buttonwood.session.internal.event;

import org.jspecify.annotations.NullMarked;
