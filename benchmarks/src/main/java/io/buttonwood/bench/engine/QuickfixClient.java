package io.buttonwood.bench.engine;

import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.ClientSetup;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.Workload;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import quickfix.ApplicationAdapter;
import quickfix.CompositeLogFactory;
import quickfix.ConfigError;
import quickfix.FieldNotFound;
import quickfix.FileStoreFactory;
import quickfix.LogFactory;
import quickfix.Message;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;
import quickfix.fix44.MessageFactory;

/** QuickFIX/J with its file store, unsynced, and with no log and no dictionary. */
final class QuickfixClient implements Client {
    private final QuickfixMessages messages = new QuickfixMessages();
    private final SocketInitiator initiator;
    private final Session session;

    QuickfixClient(ClientSetup setup) throws ConfigError, InterruptedException {
        SessionID id = new SessionID("FIX.4.4", Workload.FIRM, Workload.VENUE);
        SessionSettings settings = new SessionSettings();
        Map.of(
                        "ConnectionType", "initiator",
                        "SocketConnectHost", ClientSetup.HOST,
                        "SocketConnectPort", Integer.toString(setup.port()),
                        "SocketTcpNoDelay", "Y",
                        "HeartBtInt", "30",
                        "NonStopSession", "Y",
                        "UseDataDictionary", "N",
                        "FileStorePath", setup.directory().toString())
                .forEach((key, value) -> settings.setString(id, key, value));
        CountDownLatch loggedOn = new CountDownLatch(1);
        ApplicationAdapter application = new ApplicationAdapter() {
            @Override
            public void onLogon(SessionID from) {
                loggedOn.countDown();
            }

            @Override
            public void fromApp(Message report, SessionID from) throws FieldNotFound {
                // The thread that starts and stops a run shares the loop's state.
                synchronized (setup.sink()) {
                    QuickfixMessages.read(report, setup.sink());
                }
            }
        };
        initiator = new SocketInitiator(
                application,
                new FileStoreFactory(settings),
                settings,
                new CompositeLogFactory(new LogFactory[0]),
                new MessageFactory());
        initiator.start();
        if (!loggedOn.await(30, TimeUnit.SECONDS)) {
            Abort.because("QuickFIX/J did not log on");
        }
        session = Session.lookupSession(id);
    }

    @Override
    public boolean send(OrderId id, long cents) {
        if (!session.send(messages.fill(id, cents, System.currentTimeMillis()))) {
            Abort.because("QuickFIX/J did not send " + id);
        }
        return true;
    }

    @Override
    public void poll() {}

    @Override
    public boolean hasOwnThread() {
        return true;
    }

    @Override
    public void close() {
        initiator.stop(true);
    }
}
