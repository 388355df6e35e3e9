package io.buttonwood.session.internal.net;

import io.buttonwood.session.Endpoint;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The addresses of a host name, in the order that one connection tries them. A silent address uses up the whole
 * attempt, and the next attempt therefore starts after it. An address that has answered is tried first.
 */
final class AddressRotation {
    private final Endpoint endpoint;
    private final Map<Endpoint, InetAddress> firstChoices;
    private final Queue<InetAddress> ring;
    private int untried;
    private @Nullable InetAddress current;

    /** The first choices outlast the connection. They say at which address an endpoint's next attempt starts. */
    AddressRotation(Endpoint endpoint, List<InetAddress> resolved, Map<Endpoint, InetAddress> firstChoices) {
        this.endpoint = endpoint;
        this.firstChoices = firstChoices;
        List<InetAddress> order = new ArrayList<>(resolved);
        Collections.rotate(order, -Math.max(0, order.indexOf(firstChoices.get(endpoint))));
        this.ring = new ArrayDeque<>(order);
        this.untried = order.size();
    }

    boolean hasNext() {
        return untried > 0;
    }

    InetSocketAddress next() {
        InetAddress address = ring.remove();
        ring.add(address);
        firstChoices.put(endpoint, ring.element());
        current = address;
        untried--;
        return new InetSocketAddress(address, endpoint.port());
    }

    /** Notes that the venue has sent something from the last address given. */
    void answered() {
        if (current != null) {
            firstChoices.put(endpoint, current);
        }
    }
}
