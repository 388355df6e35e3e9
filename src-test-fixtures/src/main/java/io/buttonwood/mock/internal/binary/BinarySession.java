package io.buttonwood.mock.internal.binary;

/** What a login keeps between connections, and what it does with its messages. */
public interface BinarySession {
    Outbox outbox();

    /** Answers a logon that has been let in. */
    void onLogon(BinaryMessage logon);

    /** Any well-framed message but a logon, heartbeat or test request. */
    void onMessage(BinaryMessage message);

    /** Time may have passed, and the client is logged on. */
    default void onTick() {}

    void onDisconnected();
}
