package io.buttonwood.bench.engine;

import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.ClientSetup;
import io.buttonwood.session.Router;
import java.util.List;

/**
 * A FIX engine that is measured, and has a line in the tables.
 *
 * @param jvmOptions what the engine's documentation advises, beyond the options that all get
 */
public record TestedEngine(String name, Role role, Opener opener, List<String> jvmOptions) {
    public static final String BUTTONWOOD = "buttonwood";
    public static final String PHILADELPHIA = "philadelphia";
    public static final String ARTIO = "artio";
    public static final String SOCKET = "socket";
    public static final String QUICKFIXJ = "quickfixj";

    /** Philadelphia behind a write buffer of our making, to show how much of a burst is the sharing of writes. */
    public static final String PHILADELPHIA_BATCHED = "philadelphia-batched";

    /** Artio on its own scheduler for small machines, to show that our choice of threads does it no harm. */
    public static final String ARTIO_THREADED = "artio-threaded";

    /** What the engine counts as in the summary's ratios. */
    public enum Role {
        OURS,
        PEER,
        /** Shown for comparison, and in no ratio. */
        REFERENCE
    }

    /** Connects and logs on. */
    public interface Opener {
        Client open(ClientSetup setup) throws Exception;
    }

    public static List<TestedEngine> all() {
        List<String> artio = List.of(
                "-Dfix.codecs.no_validation=true",
                "-Dagrona.disable.bounds.checks=true",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.util.zip=ALL-UNNAMED");
        return List.of(
                new TestedEngine(
                        BUTTONWOOD,
                        Role.OURS,
                        setup -> new ButtonwoodClient(Router.builder(), setup, 1).polled(),
                        List.of()),
                new TestedEngine(PHILADELPHIA, Role.PEER, setup -> new PhiladelphiaClient(setup, false), List.of()),
                new TestedEngine(ARTIO, Role.PEER, setup -> new ArtioClient(setup, true), artio),
                new TestedEngine(QUICKFIXJ, Role.PEER, QuickfixClient::new, List.of()),
                new TestedEngine(SOCKET, Role.REFERENCE, SocketClient::new, List.of()),
                new TestedEngine(
                        PHILADELPHIA_BATCHED, Role.REFERENCE, setup -> new PhiladelphiaClient(setup, true), List.of()),
                new TestedEngine(ARTIO_THREADED, Role.REFERENCE, setup -> new ArtioClient(setup, false), artio));
    }

    public static TestedEngine named(String name) {
        return all().stream()
                .filter(each -> each.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no engine " + name + ", only "
                        + all().stream().map(TestedEngine::name).toList()));
    }

    public boolean isArtio() {
        return name.startsWith(ARTIO);
    }
}
