package io.buttonwood.fix.live;

import static java.util.Objects.requireNonNull;

import io.buttonwood.support.ChildJvm;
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

    /** Replaces a library with an old version, whose jar the POM has copied. */
    ClassPath with(String artifact, String version) throws URISyntaxException {
        String jar = "/old-libraries/" + artifact + "-" + version + ".jar";
        without(artifact);
        entries.add(Path.of(requireNonNull(getClass().getResource(jar), jar).toURI())
                .toString());
        return this;
    }

    /** Returns a child's options. Their class path comes after the usual one, and the JVM takes the later. */
    List<String> options() {
        return ChildJvm.flags("-cp", String.join(File.pathSeparator, entries));
    }
}
