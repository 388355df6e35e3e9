package io.buttonwood.fix.live;

import io.buttonwood.session.Router;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import quickfix.ConfigError;

/** Gives each test a new QuickFIX/J session, on an acceptor that the tests of a class share. */
abstract class QuickFixTestBase {
    @AutoClose
    static QuickFixAcceptor acceptor;

    @Parameter
    String version;

    final EventRecorder recorder = new EventRecorder();
    QuickFixBroker broker;

    @AutoClose
    Router router;

    @BeforeAll
    static void startAcceptor() throws ConfigError {
        acceptor = new QuickFixAcceptor();
    }

    @BeforeEach
    void openBroker() {
        broker = acceptor.newBroker(version);
    }
}
