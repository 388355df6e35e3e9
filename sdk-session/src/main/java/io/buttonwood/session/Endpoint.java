package io.buttonwood.session;

import io.buttonwood.api.Printable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a venue listens. The name is resolved anew for each attempt. */
public record Endpoint(String host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:([A-Za-z0-9._-]+)|\\[([0-9A-Fa-f:.]+)]):([0-9]{1,5})");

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
