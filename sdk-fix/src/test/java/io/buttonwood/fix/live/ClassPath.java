package io.buttonwood.fix.live;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The test's class path, changed for a child JVM. */
final class ClassPath {
    private final List<String> entries =
            new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));

    ClassPath without(String artifact) {
        if (!entries.removeIf(entry -> Path.of(entry).getFileName().toString().matches(artifact + "-\\d.*"))) {
            throw new IllegalArgumentException(artifact + " is not on the class path");
        }
        return this;
    }

    /** The POM copies the old jars. */
    ClassPath with(String artifact, String version) throws URISyntaxException {
        String jar = "/old-libraries/" + artifact + "-" + version + ".jar";
        without(artifact);
        entries.add(Path.of(requireNonNull(getClass().getResource(jar), jar).toURI())
                .toString());
        return this;
    }

    /** A child's options. Of two class paths, the JVM takes the later. */
    List<String> options() {
        return ChildJvm.flags("-XX:TieredStopAtLevel=1", "-cp", String.join(File.pathSeparator, entries));
    }
}
