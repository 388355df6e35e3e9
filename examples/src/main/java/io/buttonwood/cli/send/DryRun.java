package io.buttonwood.cli.send;

import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Request;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Checks requests on a router that never connects, and that has a copy of the journal. */
final class DryRun {
    private DryRun() {}

    /** Returns the faults, by the index of the request. */
    static Map<Integer, InvalidRequestException> check(Configuration configuration, List<Request> requests) {
        try (Router router = Router.builder()
                .configuration(configuration)
                .journal(copyOf(configuration.journal()))
                .build()) {
            return router.checkAll(requests);
        }
    }

    private static InMemoryJournal copyOf(Path directory) {
        if (!JournalReader.exists(directory)) {
            return new InMemoryJournal();
        }
        try (JournalReader journal = JournalReader.open(directory)) {
            return journal.copy();
        }
    }
}
