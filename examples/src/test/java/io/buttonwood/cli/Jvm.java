package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles and runs programs against the modules under test. */
final class Jvm {
    /** Tests run in their module's directory. */
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private Jvm() {}

    static void compile(Path into, List<Path> sources) {
        List<String> args = new ArrayList<>(List.of("-proc:none", "-cp", CLASS_PATH, "-d", into.toString()));
        sources.forEach(source -> args.add(source.toString()));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, args.toArray(String[]::new));
        assertThat(status).as(log.toString(UTF_8)).isZero();
    }

    /** A JVM with the README's flags and no others. The directory is on its class path, and takes its temporary files. */
    static ProcessBuilder command(Path directory, String... mainAndArgs) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(block("README.md", "text").lines().toList());
        if (Runtime.version().feature() >= 24) {
            command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
        }
        command.addAll(List.of("-Djava.io.tmpdir=" + directory, "-cp", directory + File.pathSeparator + CLASS_PATH));
        command.addAll(List.of(mainAndArgs));
        return new ProcessBuilder(command);
    }

    /** A page's first fenced block in this language. */
    static String block(String page, String language) throws IOException {
        return blocks(page, language).get(0);
    }

    static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).as("the %s blocks in %s", language, page).isNotEmpty();
        return blocks;
    }
}
