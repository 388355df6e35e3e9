package io.buttonwood.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;

/** Runs the parts that the command line names. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        if (List.of(args).contains("-h")) {
            System.out.println(Options.USAGE);
            return;
        }
        Options options;
        try {
            options = Options.parse(args);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "\n" + Options.USAGE);
            System.exit(2);
            return;
        }
        Path target = Path.of(requireNonNull(System.getProperty("benchmarks.target")));
        Results results = new Results(target, options);
        JvmLauncher launcher = new JvmLauncher(target, options);
        Runtime.getRuntime().addShutdownHook(new Thread(launcher::cleanUp));
        CodecParts codecs = new CodecParts(options, launcher, results);
        PeerParts peers = new PeerParts(options, launcher, results);
        ButtonwoodParts own = new ButtonwoodParts(options, launcher, results);
        for (Part part : options.parts()) {
            long start = System.nanoTime();
            switch (part) {
                case CODEC -> codecs.fix();
                case BINARY -> codecs.binary();
                case ROUNDTRIP -> peers.roundTrip();
                case THROUGHPUT -> peers.throughput();
                case ALLOCATION -> own.allocation();
                case SEND -> own.send();
                case RATE -> own.rate();
                case SESSIONS -> own.sessions();
                case RESTART -> own.restart(1_000_000);
                case RESTART_LARGE -> own.restart(10_000_000);
            }
            System.err.println("(" + part.label() + " took " + (System.nanoTime() - start) / 1_000_000_000 + " s)\n");
        }
        results.write();
    }
}
