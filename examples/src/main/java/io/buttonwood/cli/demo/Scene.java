package io.buttonwood.cli.demo;

import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;

/** One part of the demo, on a session and a mock exchange of its own. */
interface Scene {
    String title();

    /** The client's side of the session, whose name is the id of this dialect. */
    Dialect dialect();

    /** Begins with the session logged on. */
    void play(Stage stage, MockExchange exchange);
}
