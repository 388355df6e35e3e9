package io.buttonwood.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One engine's results, one for each round. */
record Rounds<T>(List<T> all) {
    /** Measures once. */
    interface Measure<K, T> {
        T of(K tested) throws Exception;
    }

    /** Measures the engines in turn. Each round starts with the next one, so that drift in the machine falls on all. */
    static <K, T> Map<K, Rounds<T>> interleave(List<K> testedEngines, int rounds, Measure<K, T> measure)
            throws Exception {
        Map<K, Rounds<T>> results = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < testedEngines.size(); i++) {
                K tested = testedEngines.get((round + i) % testedEngines.size());
                results.computeIfAbsent(tested, key -> new Rounds<>(new ArrayList<>()))
                        .all
                        .add(measure.of(tested));
            }
        }
        return results;
    }

    double median(ToDoubleFunction<T> figure) {
        double[] sorted = sorted(figure);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Formats the median, and then the lowest and highest. */
    String spread(ToDoubleFunction<T> figure) {
        double[] sorted = sorted(figure);
        String median = MarkdownTable.number(median(figure));
        return sorted.length == 1
                ? median
                : median + " (" + MarkdownTable.number(sorted[0]) + " to "
                        + MarkdownTable.number(sorted[sorted.length - 1]) + ")";
    }

    private double[] sorted(ToDoubleFunction<T> figure) {
        return all.stream().mapToDouble(figure).sorted().toArray();
    }
}
