package io.buttonwood.bench;

import io.buttonwood.bench.engine.TestedEngine;
import io.buttonwood.bench.jmh.FixBenchmark;
import io.buttonwood.bench.jmh.QuoteBenchmark;
import io.buttonwood.bench.jmh.UtpBenchmark;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** The parts that JMH measures, a fork each round. */
record CodecParts(Options options, JvmLauncher launcher, Results results) {
    private static final int ITERATIONS = 4;

    private record Case(String label, TestedEngine tested, Class<?> type, String method, String parameter) {}

    void fix() throws Exception {
        compare("encode", "FIX encode: an order of 18 fields", Results.Key.FIX_ENCODE);
        compare("decode", "FIX decode: a report of 24 fields", Results.Key.FIX_DECODE);
    }

    void binary() throws Exception {

        measure(
                "Binary codecs",
                "Work",
                1,
                List.of(
                        ourCase("UTPDirect order: encode", UtpBenchmark.class, "encode"),
                        ourCase("UTPDirect order: fill in, check and encode", UtpBenchmark.class, "checkAndEncode"),
                        ourCase("UTPDirect acknowledgement: decode", UtpBenchmark.class, "decode"),
                        ourCase("One side of 300 in a bulk quote: encode", QuoteBenchmark.class, "encode"),
                        ourCase("One side of 300: fill in, check and encode", QuoteBenchmark.class, "checkAndEncode")));
    }

    private static Case ourCase(String label, Class<?> type, String method) {
        return new Case(label, TestedEngine.named(TestedEngine.BUTTONWOOD), type, method, "");
    }

    private void compare(String method, String title, Results.Key key) throws Exception {
        List<Case> cases = new ArrayList<>();
        for (TestedEngine tested : options.testedEngines()) {
            boolean ours = tested.name().equals(TestedEngine.BUTTONWOOD);
            if (ours || tested.role() == TestedEngine.Role.PEER) {
                cases.add(new Case(tested.name(), tested, FixBenchmark.class, method, tested.name()));
            }
            if (ours && method.equals("decode")) {
                cases.add(new Case(
                        "buttonwood, the whole decoder", tested, FixBenchmark.class, method, FixBenchmark.IN_FULL));
            }
        }
        Map<String, Double> nanos = new HashMap<>();
        measure(title, "Engine", 3, cases)
                .forEach((each, rounds) -> nanos.put(each.parameter, rounds.median(Double::doubleValue)));
        results.compare(key, nanos);
    }

    private Map<Case, Rounds<Double>> measure(String title, String heading, int rounds, List<Case> cases)
            throws Exception {
        Map<Case, Rounds<Double>> nanos = Rounds.interleave(cases, options.roundsOr(rounds), this::fork);
        MarkdownTable table = new MarkdownTable(title, heading, "ns");
        nanos.forEach((each, measured) -> table.row(each.label, measured.spread(Double::doubleValue)));
        results.add(table);
        return nanos;
    }

    private double fork(Case each) throws RunnerException, IOException {
        try {
            return score(each);
        } catch (RunnerException e) {
            System.err.println(Files.readString(launcher.jmhLog()));
            throw e;
        }
    }

    private double score(Case each) throws RunnerException {
        // JMH gives a fork the class path that this property has.
        System.setProperty("java.class.path", launcher.classPath(each.tested));
        return new Runner(new OptionsBuilder()
                        .include(Pattern.quote(each.type.getName() + "." + each.method) + "$")
                        .param("engine", each.parameter)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(ITERATIONS)
                        .warmupTime(TimeValue.milliseconds(250))
                        .measurementIterations(ITERATIONS)
                        .measurementTime(TimeValue.milliseconds(options.millisOr(1000) / ITERATIONS))
                        .jvmArgs(launcher.jvmOptions(each.tested).toArray(String[]::new))
                        .shouldFailOnError(true)
                        .output(launcher.jmhLog().toString())
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }
}
