package com.example.oms;

import io.buttonwood.api.Instrument;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The firm's holdings, and the position of the last event that they reflect. The two only ever change together: here by
 * renaming a file, and in a database by one transaction.
 *
 * <p>Like the journal by default, the file survives the death of the process but not loss of power.
 */
final class Books {
    private final Path file;
    private long position;
    private Map<String, Long> holdings = new TreeMap<>();

    /** Reads the file, if there is one: the position, and then a line such as {@code IBM=100} for each holding. */
    Books(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file)) {
            List<String> lines = Files.readAllLines(file);
            position = Long.parseLong(lines.get(0));
            for (String line : lines.subList(1, lines.size())) {
                String[] parts = line.split("=", 2);
                holdings.put(parts[0], Long.parseLong(parts[1]));
            }
        }
    }

    /** Returns the position of the last event booked, or 0 before the first. */
    synchronized long position() {
        return position;
    }

    synchronized long holding(Instrument instrument) {
        return holdings.getOrDefault(instrument.symbol(), 0L);
    }

    /** Stores an event's position with what it adds to each holding, or throws and changes nothing. */
    synchronized void commit(long eventPosition, Map<Instrument, Long> changes) {
        Map<String, Long> next = new TreeMap<>(holdings);
        changes.forEach((instrument, change) -> next.merge(instrument.symbol(), change, Long::sum));

        List<String> lines = new ArrayList<>(List.of(Long.toString(eventPosition)));
        next.forEach((symbol, quantity) -> lines.add(symbol + "=" + quantity));
        try {
            Path draft = Files.write(file.resolveSibling(file.getFileName() + ".new"), lines);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file, e);
        }
        position = eventPosition;
        holdings = next;
    }
}
