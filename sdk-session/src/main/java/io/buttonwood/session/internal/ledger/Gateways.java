package io.buttonwood.session.internal.ledger;

import java.util.ArrayList;
import java.util.List;

/**
 * The sequence numbers of a session's gateways on one trading day. Its primary endpoints are one gateway, number 0, and
 * each backup is another, with numbers of its own.
 */
final class Gateways {
    private static final class Numbers {
        final String name;
        long nextOutbound = 1;
        long nextInbound = 1;
        int connections;
        int rejects;
        boolean visited;

        Numbers(String name) {
            this.name = name;
        }
    }

    private final List<Numbers> known = new ArrayList<>(List.of(new Numbers("")));
    private int current;
    private int lastLoggedOn;

    int current() {
        return current;
    }

    int count() {
        return known.size();
    }

    /** Returns the name of the gateway in use, which is empty for the primary. */
    String name() {
        return known.get(current).name;
    }

    void switchTo(String name, SessionDay day) {
        known.get(current).nextOutbound = day.nextOutbound;
        known.get(current).nextInbound = day.nextInbound;
        for (current = 0; current < known.size() && !name().equals(name); ) {
            current++;
        }
        if (current == known.size()) {
            known.add(new Numbers(name));
        }
        day.nextOutbound = known.get(current).nextOutbound;
        day.nextInbound = known.get(current).nextInbound;
        known.get(current).connections++;
    }

    int connectionsTo(String name) {
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).name.equals(name)) {
                return known.get(i).connections;
            }
        }
        return 0;
    }

    void countReject() {
        known.get(current).rejects++;
    }

    int rejects() {
        return known.get(current).rejects;
    }

    /** Returns the gateway of the last logon, which is the primary before any. */
    String home() {
        return known.get(lastLoggedOn).name;
    }

    /** Returns the number of gateways that have had a logon today. */
    long visited() {
        return known.stream().filter(gateway -> gateway.visited).count();
    }

    boolean hasMoved() {
        return current != lastLoggedOn;
    }

    /**
     * Notes a logon. Returns whether it is at another gateway than the last, and so one that knows nothing of what we
     * sent.
     */
    boolean noteLogon() {
        boolean moved = hasMoved();
        lastLoggedOn = current;
        known.get(current).visited = true;
        return moved;
    }
}
