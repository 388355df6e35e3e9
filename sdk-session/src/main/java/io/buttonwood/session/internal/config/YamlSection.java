package io.buttonwood.session.internal.config;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Printable;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.spi.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** One mapping of a YAML file. Values are taken as typed: an id such as 007 or NO is not converted. */
final class YamlSection implements Settings {
    private final Path file;
    private final Node node;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private final List<String> required = new ArrayList<>();

    YamlSection(Path file, Node node, String what) {
        this.file = file;
        this.node = node;
        if (!(node instanceof MappingNode mapping)) {
            throw error(node, what + " must be lines of key: value");
        }
        for (NodeTuple entry : mapping.getValue()) {
            String key = scalar("a key", entry.getKeyNode());
            if (entries.put(key, entry) != null) {
                throw error(entry.getKeyNode(), Printable.of(key) + " is given twice");
            }
        }
    }

    static String line(Optional<Mark> mark) {
        return mark.map(at -> ", line " + (at.getLine() + 1)).orElse("");
    }

    @Override
    public void require(String... keys) {
        required.addAll(List.of(keys));
    }

    @Override
    public <T> T text(String key, T target, BiFunction<T, String, T> setter) {
        return read(key, target, value -> setter.apply(target, scalar(key, value)));
    }

    @Override
    public <T> T number(String key, T target, BiFunction<T, Integer, T> setter) {
        return text(key, target, (same, text) -> {
            if (!text.matches("-?[0-9]{1,9}")) {
                throw new IllegalArgumentException(
                        Printable.quote(text) + " must be a whole number of up to nine digits");
            }
            return setter.apply(same, Integer.valueOf(text));
        });
    }

    @Override
    public <T> T flag(String key, T target, BiFunction<T, Boolean, T> setter) {
        return text(key, target, (same, text) -> {
            if (!text.matches("(?i)true|false")) {
                throw new IllegalArgumentException(Printable.quote(text) + " must be true or false");
            }
            return setter.apply(same, Boolean.valueOf(text));
        });
    }

    @Override
    public <T> T secret(String key, T target, BiFunction<T, String, T> setter) {
        return text(key, target, (same, variable) -> {
            String secret = System.getenv(variable);
            if (secret == null || secret.isEmpty()) {
                // Somebody may have typed the password itself here.
                String name = variable.matches("[A-Z][A-Z0-9]*(_[A-Z0-9]+)+") ? variable : "that it names";
                throw new IllegalArgumentException("the environment variable " + name + " is not set");
            }
            return setter.apply(same, secret);
        });
    }

    @Override
    public <T> T entries(String key, T target, BiFunction<T, Map.Entry<String, String>, T> setter) {
        return read(key, target, value -> {
            YamlSection inner = new YamlSection(file, value, key);
            T result = target;
            for (String name : inner.entries.keySet()) {
                result = inner.text(name, result, (same, text) -> setter.apply(same, Map.entry(name, text)));
            }
            return result;
        });
    }

    /** Passes a key's list of values to the setter. A single value counts as a list of one. */
    <T> T list(String key, T target, BiFunction<T, List<String>, T> setter) {
        return read(key, target, value -> {
            List<Node> items = value instanceof SequenceNode sequence ? sequence.getValue() : List.of(value);
            return setter.apply(
                    target, items.stream().map(item -> scalar(key, item)).toList());
        });
    }

    List<YamlSection> sections(String key) {
        return read(key, List.of(), value -> {
            if (!(value instanceof SequenceNode sequence) || sequence.getValue().isEmpty()) {
                throw new IllegalArgumentException("must be a list of one or more entries, each starting with -");
            }
            return sequence.getValue().stream()
                    .map(item -> new YamlSection(file, item, "an entry of " + key))
                    .toList();
        });
    }

    /** Returns whether the key is present, and holds keys of its own. */
    boolean holdsSection(String key) {
        NodeTuple entry = entries.get(key);
        return entry != null && entry.getValueNode() instanceof MappingNode;
    }

    /** Passes a key's nested mapping to the reader, which must call {@link #finish} on it. */
    <T> T section(String key, T target, BiFunction<T, YamlSection, T> reader) {
        return read(key, target, value -> reader.apply(target, new YamlSection(file, value, key)));
    }

    /** Passes a key's path to the setter. A relative path starts beside the file, whatever the working directory. */
    <T> T path(String key, T target, BiFunction<T, Path, T> setter) {
        return text(
                key,
                target,
                (same, name) -> setter.apply(
                        same, file.toAbsolutePath().resolveSibling(name).normalize()));
    }

    /** Returns the choice that a key names. Other keys depend on it, and its absence is therefore reported at once. */
    <T> T choice(String key, Map<String, T> choices) {
        if (!entries.containsKey(key)) {
            Optional<String> typo = entries.keySet().stream()
                    .filter(other -> editDistance(other, key) <= 2)
                    .findFirst();
            throw typo.isPresent()
                    ? unknown(typo.get(), List.of(key))
                    : error(node, key + " is required: one of " + choices.keySet());
        }
        return requireNonNull(choices.get(text(key, "", (unused, name) -> {
            if (!choices.containsKey(name)) {
                throw new IllegalArgumentException(Printable.quote(name) + " must be one of " + choices.keySet());
            }
            return name;
        })));
    }

    /** Reports an unknown key before a missing one, as a typo is both. */
    void finish() {
        for (String key : entries.keySet()) {
            if (!asked.contains(key)) {
                throw unknown(key, asked);
            }
        }
        for (String key : required) {
            if (!entries.containsKey(key)) {
                throw error(node, key + " is required");
            }
        }
    }

    private <T> T read(String key, T absent, Function<Node, T> reader) {
        asked.add(key);
        NodeTuple entry = entries.get(key);
        try {
            return entry == null ? absent : reader.apply(entry.getValueNode());
        } catch (IllegalArgumentException e) {
            String message = String.valueOf(e.getMessage());
            throw error(
                    requireNonNull(entry).getKeyNode(),
                    message.startsWith(key + " ") ? message : Printable.of(key) + ": " + message);
        }
    }

    private String scalar(String key, Node value) {
        if (!(value instanceof ScalarNode scalar) || scalar.getValue().isEmpty()) {
            String hint =
                    key.matches("[0-9]{3}(\\.[0-9]+)?") ? ". If it is the end of a number, take out the comma" : "";
            throw error(value, Printable.of(key) + " must have one value" + hint);
        }
        if (scalar.getValue().indexOf(TextFiles.UNDECODED) >= 0) {
            throw error(value, Printable.of(key) + " has a character in an unknown encoding: save the file as UTF-8");
        }
        return scalar.getValue();
    }

    private ConfigurationException unknown(String key, Collection<String> valid) {
        String nearest = Collections.min(valid, Comparator.comparingInt(other -> editDistance(key, other)));
        return error(
                requireNonNull(entries.get(key)).getKeyNode(),
                "unknown key " + Printable.quote(key) + "; the nearest valid key is " + nearest);
    }

    private ConfigurationException error(Node at, String problem) {
        return new ConfigurationException(file + line(at.getStartMark()) + ": " + problem);
    }

    /** Counts the letters that must be added, removed or changed to turn one word into the other, ignoring case. */
    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int changed = diagonal + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
