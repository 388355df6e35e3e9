package io.buttonwood.session;

import io.buttonwood.api.Printable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The host and port where a venue listens. The host's name is resolved again for each attempt to connect. */
public record Endpoint(String host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:([A-Za-z0-9._-]+)|\\[([0-9A-Fa-f:.]+)]):([0-9]{1,5})");

    /** Creates an endpoint, and throws {@link IllegalArgumentException} unless the port is from 1 to 65535. */
    public Endpoint {
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("the port " + port + " must be from 1 to 65535");
        }
    }

    /** Reads {@code host:port}, with an IPv6 address in square brackets. */
    public static Endpoint parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(Printable.quote(text) + " must be host:port");
        }
        return new Endpoint(parts.group(1) != null ? parts.group(1) : parts.group(2), Integer.parseInt(parts.group(3)));
    }

    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
