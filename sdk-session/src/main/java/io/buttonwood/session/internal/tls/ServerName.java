package io.buttonwood.session.internal.tls;

import io.buttonwood.api.Printable;
import io.netty.util.NetUtil;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SNIServerName;
import org.jspecify.annotations.Nullable;

/** The host name or address that a venue's certificate must bear. */
public final class ServerName {
    private static final String LABEL = "[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
    private static final Pattern HOST = Pattern.compile(LABEL + "(\\." + LABEL + ")*");

    // The kinds of subject alternative name.
    private static final int DNS_NAME = 2;
    private static final int IP_ADDRESS = 7;

    private final String name;
    private final byte @Nullable [] address;

    public ServerName(String host) {
        name = host.endsWith(".") ? host.substring(0, host.length() - 1) : host;
        address = NetUtil.createByteArrayFromIpAddressString(name);
    }

    public static String requireValid(String text) {
        ServerName parsed = new ServerName(text);
        if (parsed.address == null && !HOST.matcher(parsed.name).matches()) {
            throw new IllegalArgumentException(
                    "serverName " + Printable.quote(text) + " must be a host name or an address, with no port");
        }
        return text;
    }

    /** Returns the name to send as SNI, or none for an address, which SNI cannot carry. */
    List<SNIServerName> indication() {
        return address == null && HOST.matcher(name).matches() ? List.of(new SNIHostName(name)) : List.of();
    }

    /** Returns whether the certificate bears this name. A firm's own trust manager may omit this check. */
    public boolean isOn(X509Certificate certificate) throws CertificateParsingException, InvalidNameException {
        if (address != null) {
            return alternatives(certificate, IP_ADDRESS).stream()
                    .anyMatch(other -> Arrays.equals(address, NetUtil.createByteArrayFromIpAddressString(other)));
        }
        List<String> names = alternatives(certificate, DNS_NAME);
        return (names.isEmpty() ? commonName(certificate) : names).stream().anyMatch(this::matches);
    }

    @Override
    public String toString() {
        return name;
    }

    private boolean matches(String pattern) {
        int dot = name.indexOf('.');
        return pattern.equalsIgnoreCase(name) || (dot > 0 && pattern.equalsIgnoreCase("*" + name.substring(dot)));
    }

    private static List<String> alternatives(X509Certificate certificate, int kind) throws CertificateParsingException {
        Collection<List<?>> all = certificate.getSubjectAlternativeNames();
        return all == null
                ? List.of()
                : all.stream()
                        .filter(entry -> entry.get(0).equals(kind))
                        .map(entry -> String.valueOf(entry.get(1)))
                        .toList();
    }

    /** Returns the most specific common name, which comes last, or none. */
    private static List<String> commonName(X509Certificate certificate) throws InvalidNameException {
        return new LdapName(certificate.getSubjectX500Principal().getName())
                .getRdns().stream()
                        .filter(part -> part.getType().equalsIgnoreCase("CN"))
                        .map(part -> List.of(String.valueOf(part.getValue())))
                        .reduce(List.of(), (earlier, later) -> later);
    }
}
