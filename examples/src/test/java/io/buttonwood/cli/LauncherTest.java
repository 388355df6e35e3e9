package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the launcher, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path directory;

    private Path root;
    private Path jar;

    private record Result(int status, String out, String err) {}

    @BeforeEach
    void layOutAProject() throws IOException {
        root = Files.createDirectory(directory.toRealPath().resolve("a project"));
        jar = root.resolve("examples/target/buttonwood.jar");
        Files.copy(Jvm.ROOT.resolve("buttonwood"), root.resolve("buttonwood"));
        Files.createSymbolicLink(directory.resolve("link"), Path.of("a project/buttonwood"));
        Files.createDirectories(root.resolve("sdk-api/src/main"));
        script(
                "bin/mvn",
                "cat; echo noise; echo built >> builds; mkdir -p examples/target; touch examples/target/buttonwood.jar");
        script("jdk/bin/java", "printf '[%s]' \"$@\"; cat");
        Files.writeString(directory.resolve("jdk/release"), "JAVA_VERSION=\"17.0.1\"\n");
    }

    @Test
    void itBuildsQuietlyAndPassesOnItsArgumentsAndInput() throws Exception {
        assertThat(launch()).isEqualTo(new Result(0, "[-jar][" + jar + "][send][a b]input", ""));
    }

    @Test
    void itBuildsAgainOnlyWhenASourceIsNewerThanTheJar() throws Exception {
        launch();
        launch();
        assertThat(root.resolve("builds")).content().hasLineCount(1);

        Files.setLastModifiedTime(jar, LONG_AGO);
        launch();

        assertThat(root.resolve("builds")).content().hasLineCount(2);
    }

    @Test
    void aFailedBuildIsShownOnStandardError() throws Exception {
        script("bin/mvn", "echo it does not compile; exit 1");

        assertThat(launch()).isEqualTo(new Result(2, "", "it does not compile\nbuttonwood: the build failed\n"));
    }

    @Test
    void aRecentJdkIsToldToAllowUnsafe() throws Exception {
        Files.writeString(directory.resolve("jdk/release"), "JAVA_VERSION=\"24\"\n");

        assertThat(launch().out()).startsWith("[--sun-misc-unsafe-memory-access=allow][-jar]");
    }

    private void script(String name, String body) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
                .isTrue();
    }

    private Result launch() throws Exception {
        Path errors = directory.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder("./link", "send", "a b")
                .directory(directory.toFile())
                .redirectInput(
                        Files.writeString(directory.resolve("input"), "input").toFile())
                .redirectError(errors.toFile());
        builder.environment().put("JAVA_HOME", directory.resolve("jdk").toString());
        builder.environment().merge("PATH", directory.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        Process child = builder.start();
        String out = new String(child.getInputStream().readAllBytes(), UTF_8);
        return new Result(child.waitFor(), out, Files.readString(errors));
    }
}
