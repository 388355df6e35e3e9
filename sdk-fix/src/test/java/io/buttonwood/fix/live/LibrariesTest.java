package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.session.Configuration;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import io.buttonwood.support.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An application that has other versions of our libraries, or lacks one. */
class LibrariesTest {
    private static final String ADVICE =
            "Declare each at that version in the application's build, and remove any exclusion of it.";

    @TempDir
    Path directory;

    @Test
    void olderVersionsThatWorkAreUsed() throws Exception {
        ClassPath old = new ClassPath()
                .with("agrona", "2.0.1")
                .with("chronicle-wire", "2.27ea5")
                .with("HdrHistogram", "2.1.9")
                .with("slf4j-api", "1.7.36")
                .with("slf4j-simple", "1.7.36")
                .with("snakeyaml-engine", "2.3");

        assertThat(run(old, ThreeDayProgram.class).lines().filter(line -> !line.contains(" WARN net.openhft.")))
                .containsExactly(ThreeDayProgram.RESULT);
    }

    @ParameterizedTest
    @CsvSource({
        "Agrona, org.agrona, agrona, 1.21.2",
        "Chronicle, net.openhft, chronicle-core, 2.25ea14",
        "Chronicle, net.openhft, chronicle-bytes, 2.25ea9"
    })
    void aVersionThatDoesNotWorkIsNamedWithTheOneToUse(String library, String group, String artifact, String version)
            throws Exception {
        String failureMessage = failureMessage(library, group, artifact, version);

        assertThat(run(new ClassPath().with(artifact, version), EntryPoints.class))
                .contains("build: " + failureMessage, "open: " + failureMessage);
        assertThat(directory).isEmptyDirectory();
    }

    /** This also checks that the versions in the advice are those of the POM. */
    @ParameterizedTest
    @CsvSource({
        "Agrona, org.agrona, agrona, build open load",
        "SLF4J, org.slf4j, slf4j-api, build open load",
        "Chronicle, net.openhft, chronicle-core, build open load",
        "Chronicle, net.openhft, chronicle-queue, build open load",
        "HdrHistogram, org.hdrhistogram, HdrHistogram, build",
        "SnakeYAML Engine, org.snakeyaml, snakeyaml-engine, load"
    })
    void aMissingLibraryIsNamedByWhatNeedsItAndByNothingElse(
            String library, String group, String artifact, String entryPoints) throws IOException {
        String output = run(new ClassPath().without(artifact), EntryPoints.class);

        for (String entryPoint : List.of("build", "open", "load")) {
            assertThat(output.contains(entryPoint + ": " + failureMessage(library, group, artifact, "missing")))
                    .as("%s in%n%s", entryPoint, output)
                    .isEqualTo(entryPoints.contains(entryPoint));
        }
    }

    private static String failureMessage(String library, String group, String artifact, String found) {
        String ours = System.getProperty("java.class.path").replaceAll(".*\\W" + artifact + "-([\\d.]+)\\.jar.*", "$1");
        return "Buttonwood cannot work with this application's %s:\n  %s:%s is %s, and should be %s\n%s"
                .formatted(library, group, artifact, found, ours, ADVICE);
    }

    private String run(ClassPath classPath, Class<?> main) throws IOException {
        return ChildJvm.run(classPath.options(), main, directory.toString());
    }

    /** Tries each way into the libraries, with nothing there to open, and prints why it failed. */
    static final class EntryPoints {
        private EntryPoints() {}

        public static void main(String[] arguments) {
            Path absent = Path.of(arguments[0], "absent");
            attempt(
                    "build",
                    () -> Router.builder()
                            .journalReserve(8 << 20)
                            .journal(absent)
                            .build());
            attempt("open", () -> JournalReader.open(absent));
            attempt("load", () -> Configuration.load(absent));
        }

        private static void attempt(String name, Runnable entryPoint) {
            try {
                entryPoint.run();
            } catch (ConfigurationException e) {
                System.out.println(name + ": " + e.getMessage());
            } catch (RuntimeException e) {
                System.out.println(name + ": " + e);
            }
        }
    }
}
