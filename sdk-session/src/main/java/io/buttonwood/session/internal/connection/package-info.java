/** Keeps a session connected: its socket, reconnection, heartbeats, rate limit and schedule. */
@NullMarked
package io.buttonwood.session.internal.connection;

import org.jspecify.annotations.NullMarked;
