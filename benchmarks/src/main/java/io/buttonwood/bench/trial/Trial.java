package io.buttonwood.bench.trial;

import io.buttonwood.bench.engine.ButtonwoodClient;
import io.buttonwood.bench.engine.TestedEngine;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.ClientSetup;
import io.buttonwood.bench.load.ClosedLoop;
import io.buttonwood.bench.load.PacedLoop;
import io.buttonwood.bench.load.ParentWatchdog;
import io.buttonwood.bench.load.SendLoop;
import io.buttonwood.bench.trial.TrialResult.Figure;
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
        ParentWatchdog.start();
        Plan plan = Plan.parse(List.of(args).subList(3, args.length));
        SendLoop loop = loop(plan);
        ClientSetup setup = new ClientSetup(Integer.parseInt(args[1]), Path.of(args[2]), loop);
        TrialResult result =
                plan.kind() == Plan.Kind.RESTART ? RestartTrial.measure(plan, setup, loop) : measure(plan, setup, loop);
        result.write(Path.of(args[0]));
        System.exit(0);
    }

    private static SendLoop loop(Plan plan) {
        return switch (plan.kind()) {
            case ROUND_TRIP -> new ClosedLoop(ClosedLoop.Mode.ROUND_TRIP, 1);
            case BURST -> new ClosedLoop(ClosedLoop.Mode.BURST, 1);
            case SEND -> new ClosedLoop(ClosedLoop.Mode.SEND, 1);
            case RESTART -> new ClosedLoop(ClosedLoop.Mode.ROUND_TRIP, plan.orders() + 1);
            case PACED_POLLED, PACED_BACKING_OFF, PACED_YIELDING -> new PacedLoop();
        };
    }

    private static Client open(Plan plan, ClientSetup setup) throws Exception {
        if (plan.kind() == Plan.Kind.PACED_BACKING_OFF || plan.kind() == Plan.Kind.PACED_YIELDING) {
            Router.Builder builder = Router.builder();
            if (plan.kind() == Plan.Kind.PACED_YIELDING) {
                builder.idleStrategy(new YieldingIdleStrategy());
            }
            return new ButtonwoodClient(builder, setup, 1).started();
        } else if (plan.sessions() > 1) {
            return new ButtonwoodClient(Router.builder(), setup, plan.sessions()).polled();
        }
        return TestedEngine.named(plan.engine()).opener().open(setup);
    }

    private static TrialResult measure(Plan plan, ClientSetup setup, SendLoop loop) throws Exception {
        Client client = open(plan, setup);
        if (plan.mostWarmUpMillis() > 0 && !WarmUp.run(client, loop, plan.mostWarmUpMillis())) {
            System.err.println("(" + plan.engine() + " was still being compiled when its warm-up ended)");
        }
        MemoryMeter memory = new MemoryMeter();
        long start = System.nanoTime();
        long orders = loop.run(client, plan.millis() * 1_000_000, plan.orders());
        long nanos = System.nanoTime() - start;
        long allocated = memory.allocated();
        client.close();
        return new TrialResult()
                .put(loop.nanos())
                .put(Figure.ORDERS, (double) orders)
                .put(Figure.SECONDS, nanos / 1e9)
                .put(Figure.ALLOCATED_BYTES, (double) allocated);
    }
}
