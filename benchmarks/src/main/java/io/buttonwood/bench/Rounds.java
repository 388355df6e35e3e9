package io.buttonwood.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One contender's results, a round each. */
record Rounds<T>(List<T> all) {
    /** Measures once. */
    interface Measure<K, T> {
        T of(K contender) throws Exception;
    }

    /** Takes the contenders in turn, each round starting with the next, so that drift in the machine falls on all. */
    static <K, T> Map<K, Rounds<T>> interleave(List<K> contenders, int rounds, Measure<K, T> measure) throws Exception {
        Map<K, Rounds<T>> results = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < contenders.size(); i++) {
                K contender = contenders.get((round + i) % contenders.size());
                results.computeIfAbsent(contender, key -> new Rounds<>(new ArrayList<>()))
                        .all
                        .add(measure.of(contender));
            }
        }
        return results;
    }

    double median(ToDoubleFunction<T> figure) {
        double[] sorted = sorted(figure);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The median, then the lowest and highest. */
    String spread(ToDoubleFunction<T> figure) {
        double[] sorted = sorted(figure);
        String median = Grid.number(median(figure));
        return sorted.length == 1
                ? median
                : median + " (" + Grid.number(sorted[0]) + " to " + Grid.number(sorted[sorted.length - 1]) + ")";
    }

    private double[] sorted(ToDoubleFunction<T> figure) {
        return all.stream().mapToDouble(figure).sorted().toArray();
    }
}
