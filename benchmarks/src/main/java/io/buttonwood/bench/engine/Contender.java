package io.buttonwood.bench.engine;

import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * A line in the tables.
 *
 * @param jvmOptions what the engine's documentation advises, beyond the options that all get
 */
public record Contender(String name, Role role, Opener opener, List<String> jvmOptions) {
    public static final String BUTTONWOOD = Transports.DEFAULT.engine();
    public static final String PHILADELPHIA = "philadelphia";
    public static final String ARTIO = "artio";
    public static final String SOCKET = "socket";
    public static final String QUICKFIXJ = "quickfixj";

    /** Philadelphia behind a write buffer of our making, to show how much of a burst is the sharing of writes. */
    public static final String PHILADELPHIA_BATCHED = "philadelphia-batched";

    /** Artio on its own scheduler for small machines, to show that our choice of threads does it no harm. */
    public static final String ARTIO_THREADED = "artio-threaded";

    /** Its part in the summary. */
    public enum Role {
        OURS,
        PEER,
        /** Shown for comparison, and in no ratio. */
        REFERENCE
    }

    /** Connects and logs on. */
    public interface Opener {
        Client open(Site site) throws Exception;
    }

    public static List<Contender> all() {
        List<Contender> all = new ArrayList<>();
        for (Transports each : Transports.values()) {
            all.add(new Contender(
                    each.engine(),
                    Role.OURS,
                    site -> new ButtonwoodClient(each.builder(), site, 1).polled(),
                    List.of()));
        }
        List<String> artio = List.of(
                "-Dfix.codecs.no_validation=true",
                "-Dagrona.disable.bounds.checks=true",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.util.zip=ALL-UNNAMED");
        all.add(new Contender(PHILADELPHIA, Role.PEER, site -> new PhiladelphiaClient(site, false), List.of()));
        all.add(new Contender(ARTIO, Role.PEER, site -> new ArtioClient(site, true), artio));
        all.add(new Contender(QUICKFIXJ, Role.PEER, QuickfixClient::new, List.of()));
        all.add(new Contender(SOCKET, Role.REFERENCE, SocketClient::new, List.of()));
        all.add(new Contender(
                PHILADELPHIA_BATCHED, Role.REFERENCE, site -> new PhiladelphiaClient(site, true), List.of()));
        all.add(new Contender(ARTIO_THREADED, Role.REFERENCE, site -> new ArtioClient(site, false), artio));
        return all;
    }

    public static Contender named(String name) {
        return all().stream()
                .filter(each -> each.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no engine " + name + ", only "
                        + all().stream().map(Contender::name).toList()));
    }

    public boolean isArtio() {
        return name.startsWith(ARTIO);
    }
}
