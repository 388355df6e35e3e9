package io.buttonwood.session;

/** How a session's connections are encrypted. Immutable. */
public final class Tls {
    private Tls() {}

    /** Trusts the JVM's own certificate authorities. */
    public static Tls standard() {
        return new Tls();
    }
}
