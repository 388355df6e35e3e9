package io.buttonwood.session.internal.host;

import io.buttonwood.session.ConfigurationException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A library whose version the application chooses. Most versions work, but Chronicle's only in some combinations. A
 * version other than ours is therefore judged by running its probe in {@link LinkageProbes}, and not by its number.
 */
@SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
enum Library {
    SLF4J("SLF4J", new Jar("org.slf4j", "slf4j-api", "2.0.20", "org.slf4j.Logger")),
    AGRONA("Agrona", new Jar("org.agrona", "agrona", "2.6.0", "org.agrona.DirectBuffer")),
    HDR_HISTOGRAM("HdrHistogram", new Jar("org.hdrhistogram", "HdrHistogram", "2.2.2", "org.HdrHistogram.Histogram")),
    SNAKEYAML(
            "SnakeYAML Engine",
            new Jar("org.snakeyaml", "snakeyaml-engine", "3.2", "org.snakeyaml.engine.v2.nodes.Node")),
    CHRONICLE(
            "Chronicle",
            openHft("chronicle-queue", "2026.4", "chronicle.queue.ChronicleQueue"),
            openHft("chronicle-wire", "2026.6", "chronicle.wire.Wire"),
            openHft("chronicle-bytes", "2026.4", "chronicle.bytes.Bytes"),
            openHft("chronicle-threads", "2026.3", "chronicle.threads.Pauser"),
            openHft("chronicle-core", "2026.5", "chronicle.core.Jvm"),
            openHft("posix", "2026.2", "posix.PosixAPI"));

    private final String title;
    private final boolean present;

    /** The jars that the application lacks, or has in another version. */
    private final List<Jar> mismatched;

    Library(String title, Jar... jars) {
        this.title = title;
        this.present = Stream.of(jars).allMatch(Jar::isPresent);
        this.mismatched = Stream.of(jars).filter(jar -> !jar.isOurVersion()).toList();
    }

    void requirePresent() {
        if (!present) {
            String modules = Library.class.getModule().isNamed()
                    ? " If a jar is on the module path already, add --add-modules=ALL-MODULE-PATH to the java command."
                    : "";
            throw new ConfigurationException(complaint() + modules);
        }
    }

    void requireUsable(Runnable probe) {
        requirePresent();
        if (!mismatched.isEmpty()) {
            try {
                probe.run();
            } catch (LinkageError e) {
                throw new ConfigurationException(complaint(), e);
            }
        }
    }

    private String complaint() {
        StringBuilder text = new StringBuilder("Buttonwood cannot work with this application's " + title + ":\n");
        mismatched.forEach(jar -> text.append("  ").append(jar.advice()).append('\n'));
        return text + "Declare each at that version in the application's build, and remove any exclusion of it.";
    }

    private static Jar openHft(String artifact, String version, String markerClass) {
        return new Jar("net.openhft", artifact, version, "net.openhft." + markerClass);
    }
}
