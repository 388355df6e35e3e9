package io.buttonwood.session.spi;

import java.time.Duration;

/**
 * The timers that keep a connection alive. Zero turns one off.
 *
 * @param interval how long we stay silent before we send a heartbeat
 * @param probeAfter how long the venue may be silent before we send a test request
 * @param dropAfter how long it may be silent before we disconnect
 */
public record Heartbeats(Duration interval, Duration probeAfter, Duration dropAfter) {}
