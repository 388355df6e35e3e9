package io.buttonwood.cli.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.cli.terminal.Json;
import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Listing.Format;
import io.buttonwood.cli.terminal.Table.Column;
import io.buttonwood.session.JournalMessage;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Explanation;
import io.buttonwood.session.spi.Explanation.Entry;
import io.buttonwood.session.spi.Frame;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** A journal's messages, a line each, in their dialects' words. */
final class MessageLayout implements Listing.Layout<JournalMessage> {
    /** The journal has only the number that was due next, so a message's own is read from these fields. */
    private static final Set<String> SEQUENCE_FIELDS = Set.of("MsgSeqNum", "sequence");

    private static final Pattern NUMBER = Pattern.compile("0*[1-9][0-9]{0,17}");

    private final Map<String, Optional<Explainer>> explainers = new HashMap<>();
    private final TimeColumn times;

    MessageLayout(TimeColumn times) {
        this.times = times;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                times.column(),
                new Column("session", "SESSION", false),
                new Column("direction", "DIRECTION", false),
                new Column("sequenceNumber", "SEQ", true),
                new Column("messageName", "NAME", false),
                new Column("message", "MESSAGE", false));
    }

    @Override
    public List<String> csvKeys() {
        return List.of(
                "position", "time", "session", "dialect", "direction", "sequenceNumber", "messageName", "message");
    }

    @Override
    public Map<String, Object> row(JournalMessage message, Format format) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("position", message.position());
        row.put("time", times.value(message.time(), format));
        row.put("session", message.session());
        Json.putUnlessEmpty(row, "dialect", message.dialect());
        row.put("direction", message.direction().name());
        byte[] bytes = message.bytes();
        Optional<Explainer> explainer = explainers.computeIfAbsent(message.dialect(), MessageLayout::explainer);
        if (explainer.isEmpty()) {
            row.put("message", new String(bytes, ISO_8859_1));
            return row;
        }
        Explanation explanation = explainer.get().explain(new Frame().wrap(bytes));
        List<Entry> fields = explanation.fields();
        fields.stream()
                .filter(field -> SEQUENCE_FIELDS.contains(field.name()))
                .findFirst()
                .filter(field -> NUMBER.matcher(field.value()).matches())
                .ifPresent(field -> row.put("sequenceNumber", Long.valueOf(field.value())));
        Json.putUnlessEmpty(row, "messageName", explanation.name());
        boolean tagged = fields.stream().anyMatch(field -> field.tag() != 0);
        row.put("message", tagged ? asTags(fields) : asNames(fields));
        if (format == Format.JSON && !tagged) {
            row.put("hex", HexFormat.of().formatHex(bytes));
        }
        return row;
    }

    private static String asTags(List<Entry> fields) {
        StringBuilder text = new StringBuilder();
        for (Entry field : fields) {
            if (field.tag() != 0) {
                text.append(field.tag()).append('=');
            }
            text.append(escape(field.value())).append('|');
        }
        return text.toString();
    }

    private static String asNames(List<Entry> fields) {
        StringJoiner text = new StringJoiner("|");
        for (Entry field : fields) {
            if (!field.value().isEmpty()) {
                text.add((field.name().isEmpty() ? "?" : field.name()) + "=" + escape(field.value())
                        + (field.meaning().isEmpty() ? "" : " (" + field.meaning() + ")"));
            }
        }
        return text.toString();
    }

    /** Escapes the separator, so that a venue's text cannot pass for further fields. */
    private static String escape(String value) {
        return value.replace("|", "\\x7c");
    }

    private static Optional<Explainer> explainer(String dialect) {
        return ServiceLoader.load(DialectProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> provider.id().equals(dialect))
                .findFirst()
                .map(DialectProvider::explainer);
    }
}
