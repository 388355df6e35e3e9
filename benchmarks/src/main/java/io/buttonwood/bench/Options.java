package io.buttonwood.bench;

import io.buttonwood.bench.engine.TestedEngine;
import io.buttonwood.bench.trial.Plan;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The command line.
 *
 * @param engines empty for the usual ones
 * @param rounds 0 for each part's own number
 * @param millis how long each trial measures, or 0 for each part's own time
 */
record Options(
        List<Part> parts, List<String> engines, boolean quick, int rounds, long millis, List<String> jvmOptions) {
    static final String USAGE = """
            Usage: benchmarks/run [-n] [OPTION]... [PART]...
              -n          use the classes as they are, without building
              -q          quick: one short round, whose figures are rough
              -e A,B      only these engines: %s
              -r ROUNDS   this many rounds
              -t SECONDS  measure this long in each trial
              -J OPTION   a JVM option for the engines, such as a profiler's; may be repeated
            Parts: %s
            With no part, all run but restart-large.""".formatted(
                    TestedEngine.all().stream().map(TestedEngine::name).collect(Collectors.joining(", ")),
                    Stream.of(Part.values()).map(Part::label).collect(Collectors.joining(", ")));

    static Options parse(String[] args) {
        List<Part> parts = new ArrayList<>();
        List<String> engines = List.of();
        List<String> jvmOptions = new ArrayList<>();
        boolean quick = false;
        int rounds = 0;
        long millis = 0;
        for (Iterator<String> words = List.of(args).iterator(); words.hasNext(); ) {
            String word = words.next();
            switch (word) {
                case "-q" -> quick = true;
                case "-e" -> engines = List.of(value(word, words).split(",", -1));
                case "-r" -> rounds = Integer.parseInt(value(word, words));
                case "-t" -> millis = Math.round(1000 * Double.parseDouble(value(word, words)));
                case "-J" -> jvmOptions.add(value(word, words));
                default -> parts.add(Part.labelled(word));
            }
        }
        engines.forEach(TestedEngine::named);
        return new Options(parts.isEmpty() ? Part.usual() : parts, engines, quick, rounds, millis, jvmOptions);
    }

    int roundsOr(int usual) {
        return rounds > 0 ? rounds : quick ? 1 : usual;
    }

    long millisOr(long usual) {
        return millis > 0 ? millis : quick ? 1000 : usual;
    }

    /** Returns the plan of a trial that warms up, and then measures for its usual time or the one asked for. */
    Plan timed(Plan.Kind kind, String engine, int sessions, long usualMillis) {
        return new Plan(kind, engine, sessions, Plan.WARM_UP_MILLIS, millisOr(usualMillis), Long.MAX_VALUE);
    }

    /** Returns the engines asked for or, if none were, all but the unusual ones. */
    List<TestedEngine> testedEngines(String... unusual) {
        return TestedEngine.all().stream()
                .filter(each ->
                        engines.isEmpty() ? !List.of(unusual).contains(each.name()) : engines.contains(each.name()))
                .toList();
    }

    List<TestedEngine> ours() {
        return testedEngines().stream()
                .filter(each -> each.role() == TestedEngine.Role.OURS)
                .toList();
    }

    private static String value(String option, Iterator<String> words) {
        if (!words.hasNext()) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return words.next();
    }
}
