package io.buttonwood.session.internal.reading;

import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.CheckpointRecords;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import net.openhft.chronicle.wire.WireIn;

/** The sessions' names and dialects, by the numbers that their records bear. It needs no ledger. */
public final class SessionNames {
    record Entry(String name, String dialect) {}

    private final Map<Integer, Entry> entries = new TreeMap<>();
    private final Set<String> everNamed = new LinkedHashSet<>();
    private final JournalScan whole;
    private boolean complete;

    public SessionNames(JournalScan scan) {
        whole = scan.endingAt(Instant.MAX);
    }

    public List<String> names() {
        whole.run((record, index) -> learn(record));
        return List.copyOf(everNamed);
    }

    void learn(JournalRecord record) {
        if (record.type() == RecordType.SESSION) {
            WireIn fields = record.fields();
            add(record.session(), WireFields.text(fields, "name"), WireFields.text(fields, "dialect"));
        } else if (record.type() == RecordType.RENAME) {
            List<String> names = WireFields.list(record.fields(), "names");
            entries.replaceAll(
                    (index, entry) -> index < names.size() ? new Entry(names.get(index), entry.dialect()) : entry);
            everNamed.addAll(names);
        } else if (!entries.containsKey(record.session())) {
            CheckpointRecords.readSessions(record, (index, name, dialect, login) -> add(index, name, dialect));
        }
    }

    /**
     * Returns a session by its number. If the first files were archived, it reads ahead to the checkpoint that names
     * it.
     */
    Entry get(int session) {
        if (!complete && !entries.containsKey(session)) {
            whole.reportingTo(fraction -> {})
                    .runWhile(() -> !entries.containsKey(session), (record, index) -> learn(record));
            complete = !entries.containsKey(session);
        }
        Entry entry = entries.get(session);
        return entry != null ? entry : new Entry("#" + session, "");
    }

    private void add(int session, String name, String dialect) {
        entries.put(session, new Entry(name, dialect));
        everNamed.add(name);
    }
}
