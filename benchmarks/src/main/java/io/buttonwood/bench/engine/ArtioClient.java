package io.buttonwood.bench.engine;

import io.aeron.CommonContext;
import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.ArchivingMediaDriver;
import io.aeron.archive.client.AeronArchive;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.logbuffer.ControlledFragmentHandler.Action;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.ClientSetup;
import io.buttonwood.bench.load.ClosedLoop;
import io.buttonwood.bench.load.Idle;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.bench.load.Workload;
import java.nio.file.Path;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.YieldingIdleStrategy;
import org.jspecify.annotations.Nullable;
import uk.co.real_logic.artio.Reply;
import uk.co.real_logic.artio.decoder.ExecutionReportDecoder;
import uk.co.real_logic.artio.engine.EngineConfiguration;
import uk.co.real_logic.artio.engine.FixEngine;
import uk.co.real_logic.artio.engine.LowResourceEngineScheduler;
import uk.co.real_logic.artio.library.FixLibrary;
import uk.co.real_logic.artio.library.LibraryConfiguration;
import uk.co.real_logic.artio.library.OnMessageInfo;
import uk.co.real_logic.artio.library.SessionConfiguration;
import uk.co.real_logic.artio.library.SessionHandler;
import uk.co.real_logic.artio.messages.DisconnectReason;
import uk.co.real_logic.artio.session.Session;
import uk.co.real_logic.artio.util.MutableAsciiBuffer;

/** Artio's engine and library in one process, over an embedded media driver, with both directions archived. */
final class ArtioClient implements Client {
    private static final String IPC = CommonContext.IPC_CHANNEL;

    private final ArtioMessages messages = new ArtioMessages();
    private final @Nullable InlineFramer framer;

    private final FixLibrary library;
    private final Session session;

    ArtioClient(ClientSetup setup, boolean inline) {
        framer = inline ? new InlineFramer() : null;
        launchDriver(setup.directory());

        EngineConfiguration engine = new EngineConfiguration()
                .libraryAeronChannel(IPC)
                .logFileDir(setup.directory().resolve("logs").toString())
                .logInboundMessages(true)
                .logOutboundMessages(true)
                .outboundLibraryFragmentLimit(ClosedLoop.WINDOW)
                .framerIdleStrategy(new YieldingIdleStrategy())
                .scheduler(framer == null ? new LowResourceEngineScheduler() : framer);
        engine.monitoringFile(setup.directory().resolve("engine-counters").toString());

        engine.aeronArchiveContext().controlRequestChannel(IPC).controlResponseChannel(IPC);
        FixEngine.launch(engine);

        Reports reports = new Reports(setup.sink());
        LibraryConfiguration configuration = new LibraryConfiguration()
                .libraryAeronChannels(List.of(IPC))
                .sessionAcquireHandler((acquired, info) -> reports)
                .monitoringFile(setup.directory().resolve("library-counters").toString());
        configuration.monitoringThreadIdleStrategy(new SleepingMillisIdleStrategy(10));
        configuration.defaultHeartbeatIntervalInS(30);

        library = FixLibrary.connect(configuration);
        while (!library.isConnected()) {
            poll();
        }

        Reply<Session> reply = library.initiate(SessionConfiguration.builder()
                .address(ClientSetup.HOST, setup.port())
                .senderCompId(Workload.FIRM)
                .targetCompId(Workload.VENUE)
                .build());
        while (reply.isExecuting()) {
            poll();
        }
        if (!reply.hasCompleted()) {
            Abort.because("Artio did not log on: " + reply);
        }
        session = reply.resultIfPresent();
    }

    /** Over IPC neither the driver nor the archive is on an order's path, so they sleep when idle. */
    private static void launchDriver(Path directory) {
        MediaDriver.Context media = new MediaDriver.Context()
                .threadingMode(ThreadingMode.SHARED)
                .sharedIdleStrategy(new SleepingMillisIdleStrategy(1))
                .termBufferSparseFile(false)
                .ipcTermBufferLength(4 << 20);
        Archive.Context archive = new Archive.Context()
                .archiveDir(directory.resolve("archive").toFile())
                .controlChannelEnabled(false)
                .archiveClientContext(new AeronArchive.Context().controlResponseChannel(IPC))
                .replicationChannel("aeron:udp?endpoint=" + ClientSetup.HOST + ":0")
                .threadingMode(ArchiveThreadingMode.SHARED)
                .idleStrategySupplier(() -> new SleepingMillisIdleStrategy(1));
        ArchivingMediaDriver.launch(media, archive);
    }

    @Override
    public boolean send(OrderId id, long cents) {
        return session.trySend(messages.fill(id, cents, System.currentTimeMillis())) > 0;
    }

    @Override
    public void poll() {
        if (framer != null) {
            framer.pollFramer();
        }
        if (library.poll(ClosedLoop.WINDOW) == 0 && framer == null) {
            Idle.yieldCore();
        }
    }

    /** The process is about to end, and the runner deletes its files. */
    @Override
    public void close() {}

    private final class Reports implements SessionHandler {
        private final MutableAsciiBuffer ascii = new MutableAsciiBuffer();
        private final ReportSink sink;

        Reports(ReportSink sink) {
            this.sink = sink;
        }

        @Override
        public Action onMessage(
                DirectBuffer buffer,
                int offset,
                int length,
                int libraryId,
                Session from,
                int sequenceIndex,
                long type,
                long timestamp,
                long position,
                OnMessageInfo info) {
            if (type == ExecutionReportDecoder.MESSAGE_TYPE) {
                ascii.wrap(buffer);
                messages.read(ascii, offset, length, sink);
            }
            return Action.CONTINUE;
        }

        @Override
        public void onTimeout(int libraryId, Session from) {
            Abort.because("Artio's library timed out");
        }

        @Override
        public void onSlowStatus(int libraryId, Session from, boolean slow) {}

        @Override
        public Action onDisconnect(int libraryId, Session from, DisconnectReason reason) {
            Abort.because("Artio disconnected: " + reason);
            return Action.CONTINUE;
        }

        @Override
        public void onSessionStart(Session from) {}
    }
}
