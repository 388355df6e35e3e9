package io.buttonwood.bench.engine;

import io.aeron.Aeron;
import java.util.Objects;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.AgentInvoker;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.CompositeAgent;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.jspecify.annotations.Nullable;
import uk.co.real_logic.artio.engine.EngineConfiguration;
import uk.co.real_logic.artio.engine.EngineScheduler;
import uk.co.real_logic.artio.engine.RecordingCoordinator;

/**
 * Lets the application's thread run Artio's framer. With one core for the engine, no order then waits for a switch of
 * threads. Indexing and monitoring share a thread that sleeps when idle.
 */
final class InlineFramer implements EngineScheduler {
    private @Nullable AgentInvoker inline;
    private @Nullable AgentRunner background;
    private @Nullable RecordingCoordinator recordings;

    @Override
    public void launch(
            EngineConfiguration configuration,
            ErrorHandler errors,
            Agent framer,
            Agent indexer,
            @Nullable Agent monitor,
            @Nullable Agent conductor,
            RecordingCoordinator coordinator) {
        recordings = coordinator;
        inline = new AgentInvoker(errors, null, framer);
        inline.start();
        Agent rest = new CompositeAgent(
                Stream.of(indexer, monitor, conductor).filter(Objects::nonNull).toList());
        background = new AgentRunner(new SleepingMillisIdleStrategy(1), errors, null, rest);
        AgentRunner.startOnThread(background);
    }

    @Override
    public int pollFramer() {
        return inline == null ? 0 : inline.invoke();
    }

    @Override
    public void configure(Aeron.Context context) {}

    @Override
    public void close() {
        CloseHelper.closeAll(inline, background, recordings);
    }
}
