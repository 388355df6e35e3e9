package io.buttonwood.cli.demo;

import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** One part of the demo, on a session and a mock exchange of its own. */
interface Scene {
    String title();

    /** Returns the client's dialect. Its id is also the session's name. */
    Dialect dialect();

    /** Plays the scene, which begins with the session logged on. */
    void play(DemoClient client, MockExchange exchange);
}
