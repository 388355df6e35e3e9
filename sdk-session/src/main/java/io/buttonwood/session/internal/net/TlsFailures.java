package io.buttonwood.session.internal.net;

import io.buttonwood.api.Printable;
import io.buttonwood.session.internal.tls.ServerName;
import io.netty.handler.ssl.NotSslRecordException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Says why a TLS connection failed, in words that an operator can act on. */
final class TlsFailures {
    static final String CLOSED_IN_HANDSHAKE =
            "TLS: the venue closed the connection during the handshake; check that the port speaks TLS,"
                    + " and whether it demands a client certificate";

    // The JDK tells of an alert, and of a wrong name, only in its text.
    private static final Pattern ALERT = Pattern.compile("Received fatal alert: (\\w+)");
    private static final Pattern WRONG_NAME = Pattern.compile("No (subject alternative|name matching)");

    private TlsFailures() {}

    static String wrongName(ServerName name) {
        return "TLS: the venue's certificate is not for " + name + "; check the endpoint, or set serverName";
    }

    /** Returns whether TLS failed, as opposed to the socket beneath it. */
    static boolean isOfTls(Throwable failure) {
        return causes(failure).stream().anyMatch(SSLException.class::isInstance);
    }

    static String explain(Throwable failure, ServerName name) {
        List<Throwable> causes = causes(failure);
        Throwable root = causes.get(causes.size() - 1);
        String detail = Printable.of(Objects.requireNonNullElse(root.getMessage(), root.toString()));
        Matcher alert = ALERT.matcher(detail);
        if (alert.find()) {
            return "TLS: " + meaning(alert.group(1)) + " (alert " + alert.group(1) + ")";
        } else if (root instanceof CertificateExpiredException) {
            return "TLS: the venue's certificate has expired (" + detail + ")";
        } else if (root instanceof CertificateNotYetValidException) {
            return "TLS: the venue's certificate is not yet valid; check the clock (" + detail + ")";
        } else if (root instanceof CertificateException
                && WRONG_NAME.matcher(detail).lookingAt()) {
            return wrongName(name);
        } else if (causes.stream().anyMatch(TlsFailures::isDistrust)) {
            return "TLS: the venue's certificate is not trusted; check the trusted certificates (" + detail + ")";
        } else if (root instanceof NotSslRecordException) {
            // Not its message, which dumps the bytes.
            return "TLS: the venue sent something that is not TLS; check the port";
        }
        return "TLS: " + detail;
    }

    private static List<Throwable> causes(Throwable failure) {
        // Limited, as causes can form a ring.
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(16)
                .toList();
    }

    private static boolean isDistrust(Throwable cause) {
        return cause instanceof CertificateException
                || cause instanceof CertPathBuilderException
                || cause instanceof CertPathValidatorException;
    }

    private static String meaning(String alert) {
        return switch (alert) {
            case "certificate_required",
                    "bad_certificate",
                    "certificate_unknown",
                    "unknown_ca",
                    "unsupported_certificate" ->
                "the venue demands a client certificate, and we have none that it accepts";
            case "certificate_expired" -> "the venue says that our client certificate has expired";
            case "certificate_revoked" -> "the venue says that our client certificate is revoked";
            case "handshake_failure" ->
                "the venue demands a client certificate, or has no cipher suite in common with us";
            case "protocol_version" -> "the venue has no version of TLS in common with us; we need 1.2 or 1.3";
            case "unrecognized_name" -> "the venue does not know the name that we asked for; check serverName";
            default -> "the venue ended the connection";
        };
    }
}
