package io.buttonwood.mock.internal.venue;

import java.util.List;
import java.util.Map;

/** Connects one dialect's clients to the market. It owns the logins, whose numbers outlive their connections. */
public interface Gateway {
    ConnectionHandler open(ClientConnection connection);

    /** Returns the logins that are logged on now. */
    List<String> logins();

    /** Uses up one outbound number of each login, and returns whether there is any login. */
    boolean skipSequenceNumber();

    /** Logs everyone out, and restarts their numbers. */
    void startDay();

    /** Adds the configuration keys that a client needs beside its name, dialect and endpoints. */
    void addSessionKeys(Map<String, String> keys);
}
