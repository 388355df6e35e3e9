package io.buttonwood.mock.internal.binary;

/** One login of a binary protocol. It outlasts its connections, and acts on its messages. */
public interface BinarySession {
    Outbox outbox();

    /** Answers a logon that has been let in. */
    void onLogon(BinaryMessage logon);

    /** Takes any well-framed message other than a logon, heartbeat or test request. */
    void onMessage(BinaryMessage message);

    /** Called as time passes, while the client is logged on. */
    default void onTick() {}

    void onDisconnected();
}
