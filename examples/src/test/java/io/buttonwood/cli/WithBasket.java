package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs {@code send} on files whose name says nothing of their format. */
abstract class WithBasket extends WithMock {
    Path saved(byte[] bytes) throws IOException {
        return Files.write(directory.resolve("saved.txt"), bytes);
    }

    Path saved(String text) throws IOException {
        return saved(text.getBytes(UTF_8));
    }

    /** A dry run that prints the requests as JSON. */
    Run check(Path file) throws Exception {
        return Run.of("send", "--config", config, "--dry-run", "--json", file);
    }

    /** A dry run that shows each row that could be read, whether or not the venue would take it. */
    Run show(String text) throws Exception {
        return Run.of("send", "--config", config, "--dry-run", saved(text));
    }
}
