package io.buttonwood.journals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One conversation of {@code scripts.txt}, which explains the steps, on one login. */
record Script(String name, String login, List<String> steps) {
    private static final Pattern VARIABLE = Pattern.compile("\\$(\\w+)");

    static List<Script> read(Path file) throws IOException {
        Map<String, String> values = new HashMap<>();
        List<Script> scripts = new ArrayList<>();
        for (String paragraph :
                Files.readString(file).replaceAll("(?m)^//.*\n", "").split("\n\n+", -1)) {
            List<String> lines =
                    paragraph.strip().replaceAll("\n +", " ").lines().toList();
            if (paragraph.strip().startsWith("script ")) {
                for (String login : lines.get(1).substring("on ".length()).split(" ", -1)) {
                    scripts.add(new Script(
                            login + ", " + lines.get(0).substring("script ".length()),
                            expand("$login", login, values),
                            lines.stream()
                                    .skip(2)
                                    .map(line -> expand(line, login, values))
                                    .toList()));
                }
            } else {
                for (String line : lines) {
                    String[] parts = line.split(" = ", 2);
                    for (String name : parts[0].split(" ", -1)) {
                        values.put(name, parts[1]);
                    }
                }
            }
        }
        return scripts;
    }

    /** Returns this script with a few of the venue's messages early, repeated or missing. */
    Script shuffled(long seed) {
        Random random = new Random(seed);
        List<String> changed = new ArrayList<>(steps);
        for (int i = 0; i < 3; i++) {
            int[] messages = IntStream.range(0, changed.size())
                    .filter(step -> changed.get(step).startsWith("<"))
                    .toArray();
            if (messages.length < 2) {
                break;
            }
            int one = messages[random.nextInt(messages.length)];
            int other = messages[random.nextInt(messages.length)];
            switch (random.nextInt(3)) {
                case 0 -> Collections.swap(changed, one, other);
                case 1 -> changed.add(other, changed.get(one));
                default -> changed.remove(one);
            }
        }
        return new Script(name + ", shuffle " + seed, login, changed);
    }

    private static String expand(String text, String login, Map<String, String> values) {
        return VARIABLE.matcher(text).replaceAll(variable -> {
            String value = values.getOrDefault(login + "." + variable.group(1), values.get(variable.group(1)));
            return Matcher.quoteReplacement(expand(Objects.requireNonNull(value, variable.group()), login, values));
        });
    }
}
