package io.buttonwood.bench.trial;

import io.buttonwood.bench.engine.ButtonwoodClient;
import io.buttonwood.bench.engine.Contender;
import io.buttonwood.bench.engine.Transports;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.ClosedLoop;
import io.buttonwood.bench.load.Lifeline;
import io.buttonwood.bench.load.Loop;
import io.buttonwood.bench.load.PacedLoop;
import io.buttonwood.bench.load.Site;
import io.buttonwood.bench.trial.Outcome.Figure;
import io.buttonwood.session.Router;
import java.nio.file.Path;
import java.util.List;
import org.agrona.concurrent.YieldingIdleStrategy;

/** One engine, warmed up and then measured once. */
public final class Trial {

    private Trial() {}

    /** Takes the file for the outcome, the stub's port, the engine's directory, and a {@link Plan}. */
    public static void main(String[] args) throws Exception {
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            thrown.printStackTrace();
            Abort.because(thread.getName() + " threw");
        });
        Lifeline.hold();
        Plan plan = Plan.parse(List.of(args).subList(3, args.length));
        Loop loop = loop(plan);
        Site site = new Site(Integer.parseInt(args[1]), Path.of(args[2]), loop);
        Outcome outcome =
                plan.kind() == Plan.Kind.RESTART ? Restart.measure(plan, site, loop) : measure(plan, site, loop);
        outcome.write(Path.of(args[0]));
        System.exit(0);
    }

    private static Loop loop(Plan plan) {
        return switch (plan.kind()) {
            case ROUND_TRIP -> new ClosedLoop(ClosedLoop.Mode.ROUND_TRIP, 1);
            case BURST -> new ClosedLoop(ClosedLoop.Mode.BURST, 1);
            case SEND -> new ClosedLoop(ClosedLoop.Mode.SEND, 1);
            case RESTART -> new ClosedLoop(ClosedLoop.Mode.ROUND_TRIP, plan.orders() + 1);
            case PACED_POLLED, PACED_BACKING_OFF, PACED_YIELDING -> new PacedLoop();
        };
    }

    private static Client open(Plan plan, Site site) throws Exception {
        if (plan.kind() == Plan.Kind.PACED_BACKING_OFF || plan.kind() == Plan.Kind.PACED_YIELDING) {
            Router.Builder builder = Transports.of(plan.engine()).builder();
            if (plan.kind() == Plan.Kind.PACED_YIELDING) {
                builder.idleStrategy(new YieldingIdleStrategy());
            }
            return new ButtonwoodClient(builder, site, 1).started();
        } else if (plan.sessions() > 1) {
            return new ButtonwoodClient(Transports.of(plan.engine()).builder(), site, plan.sessions()).polled();
        }
        return Contender.named(plan.engine()).opener().open(site);
    }

    private static Outcome measure(Plan plan, Site site, Loop loop) throws Exception {
        Client client = open(plan, site);
        if (plan.mostWarmUpMillis() > 0 && !WarmUp.run(client, loop, plan.mostWarmUpMillis())) {
            System.err.println("(" + plan.engine() + " was still being compiled when its warm-up ended)");
        }
        Memory memory = new Memory();
        long start = System.nanoTime();
        long orders = loop.run(client, plan.millis() * 1_000_000, plan.orders());
        long nanos = System.nanoTime() - start;
        long allocated = memory.allocated();
        client.close();
        return new Outcome()
                .put(loop.nanos())
                .put(Figure.ORDERS, (double) orders)
                .put(Figure.SECONDS, nanos / 1e9)
                .put(Figure.ALLOCATED_BYTES, (double) allocated);
    }
}
