package io.buttonwood.cli;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Request;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Checks requests on a router that never connects and has a journal of its own. So that they meet the orders that a
 * real run would know, those of the real journal are checked ahead of them, in the same basket.
 */
final class DryRun implements Listener {
    private record Key(String session, String clientOrderId) {
        Key(Order order) {
            this(order.session(), order.clientOrderId().toString());
        }
    }

    private final Map<String, SessionConfig> sessions = new HashMap<>();
    private final Map<Key, Set<String>> chains = new HashMap<>();
    private final Set<Key> heardOfToday = new HashSet<>();
    private final Instant now = Instant.now();

    private DryRun(Configuration configuration) {
        configuration.sessions().forEach(session -> sessions.put(session.name(), session));
    }

    /** The faults by index. */
    static Map<Integer, InvalidRequestException> check(Configuration configuration, List<Request> requests) {
        List<Request> basket = new DryRun(configuration).standIns(configuration.journal());
        int first = basket.size();
        basket.addAll(requests);
        Map<Integer, InvalidRequestException> faults = new TreeMap<>();
        // An order can be in the journal and yet not pass as a new one, as when only the venue knows its terms.
        Set<String> uncheckable = new HashSet<>();
        try (Router router = Router.builder()
                .configuration(configuration)
                .journal(new InMemoryJournal())
                .build()) {
            router.checkAll(basket).forEach((index, fault) -> {
                if (index < first) {
                    uncheckable.add(basket.get(index).clientOrderId().toString());
                } else if (fault.field() != Field.ORIGINAL_CLIENT_ORDER_ID || !uncheckable.contains(fault.value())) {
                    faults.put(index - first, fault);
                }
            });
        }
        return faults;
    }

    @Override
    public void onEvent(Event event) {
        SessionConfig session = sessions.get(event.session());
        if (event instanceof OrderEvent report && session != null) {
            Key key = new Key(report.order());
            if (day(session, Instant.ofEpochSecond(0, event.time())).equals(day(session, now))) {
                heardOfToday.add(key);
            }
            chains.computeIfAbsent(key, unused -> new LinkedHashSet<>())
                    .add(report.requestId().toString());
        }
    }

    /** A new order for each that is open or of today, and a cancel to claim each further id of its chain. */
    private List<Request> standIns(Path directory) {
        List<Request> requests = new ArrayList<>();
        if (!holdsFiles(directory)) {
            return requests;
        }
        Map<Key, Order> latest = new LinkedHashMap<>();
        try (JournalReader journal = JournalReader.open(directory)) {
            journal.orders().forEach(order -> latest.put(new Key(order), order));
            journal.replay(this);
        }
        latest.forEach((key, order) -> {
            if (order.status().isOpen() || heardOfToday.contains(key)) {
                requests.add(order.terms().clientOrderId(key.clientOrderId()));
                for (String id : chains.getOrDefault(key, Set.of())) {
                    if (!id.isEmpty() && !id.equals(key.clientOrderId())) {
                        requests.add(new Cancel().clientOrderId(id).originalClientOrderId(key.clientOrderId()));
                    }
                }
            }
        });
        return requests;
    }

    private static boolean holdsFiles(Path directory) {
        if (!Files.exists(directory)) {
            return false;
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.anyMatch(file ->
                    Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."));
        } catch (IOException e) {
            throw new Failure(Exit.BAD_INPUT, "cannot read the journal " + directory + ": " + e);
        }
    }

    private static LocalDate day(SessionConfig session, Instant time) {
        return LocalDateTime.ofInstant(time, session.timeZone())
                .minusNanos(session.dayStart().toNanoOfDay())
                .toLocalDate();
    }
}
