package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.support.ChildJvm;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What trading does to the application's JVM, and that it needs none of the jars that the POM excludes. */
class JvmSideEffectsTest {
    @TempDir
    Path directory;

    @Test
    void noPropertyIsSetNothingIsAdvertisedAndNoExcludedJarIsMissed() throws IOException {
        List<String> lines = watch("-Dorg.slf4j.simpleLogger.defaultLogLevel=info");

        assertThat(lines.stream().filter(line -> !line.matches("\\[.*] (INFO|WARN) .*")))
                .containsExactly(
                        ThreeDayProgram.RESULT,
                        "changed {}",
                        // Chronicle looks for these once, as it starts, and does without.
                        "missed [jnr.ffi.Platform, net.openhft.affinity.Affinity]",
                        "monitor alive false");
        assertThat(lines)
                .anyMatch(line -> line.contains("INFO net.openhft"))
                .noneMatch(line -> line.contains("https://"));
    }

    /** The limit that docs/guide/promises.md states. */
    @Test
    void chronicleLoadsAFileOfPropertiesButOverridesNone() throws IOException {
        Path file = Files.writeString(directory.resolve("system.properties"), "colour=red\nuser.name=other\n");

        assertThat(watch("-Dsystem.properties=" + file)).contains("changed {colour=red}");
    }

    private List<String> watch(String option) throws IOException {
        return ChildJvm.run(ChildJvm.flags(option), ObservingClassLoader.class, directory.toString())
                .lines()
                .toList();
    }

    /** Runs the program in a class loader of its own, as Spring Boot and application servers do. */
    static final class ObservingClassLoader extends URLClassLoader {
        private static final String EXCLUDED =
                "(jnr|com\\.kenai|com\\.sun\\.jna|org\\.objectweb|org\\.apache\\.commons\\.cli|net\\.openhft\\.(affinity|compiler))\\..*";

        private final Set<String> missed = new ConcurrentSkipListSet<>();

        private ObservingClassLoader(URL[] classPath) {
            super(classPath, getPlatformClassLoader());
        }

        public static void main(String[] arguments) throws Exception {
            List<URL> classPath = new ArrayList<>();
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                classPath.add(Path.of(entry).toUri().toURL());
            }
            ObservingClassLoader loader = new ObservingClassLoader(classPath.toArray(URL[]::new));
            Thread.currentThread().setContextClassLoader(loader);
            System.setProperty("java.class.path", "application.jar");
            // The JDK itself notes the time zone in a property.
            TimeZone.setDefault(TimeZone.getDefault());
            Map<Object, Object> before = Map.copyOf(System.getProperties());

            loader.loadClass(ThreeDayProgram.class.getName())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);

            Map<Object, Object> changed = new TreeMap<>(System.getProperties());
            changed.entrySet().removeAll(before.entrySet());
            System.out.println("changed " + changed);
            System.out.println("missed " + loader.missed);
            System.out.println("monitor alive "
                    + Thread.getAllStackTraces().keySet().stream()
                            .anyMatch(thread -> thread.getName().contains("disk~space")));
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.matches(EXCLUDED)) {
                missed.add(name);
            }
            return super.findClass(name);
        }
    }
}
