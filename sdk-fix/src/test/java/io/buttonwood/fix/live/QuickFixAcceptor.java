package io.buttonwood.fix.live;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.LogFactory;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.RejectLogon;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketAcceptor;
import quickfix.mina.acceptor.DynamicAcceptorSessionProvider;

/**
 * A QuickFIX/J acceptor on loopback that validates against its standard dictionaries. Tests share one, as it is slow to
 * stop.
 */
final class QuickFixAcceptor extends ApplicationAdapter implements AutoCloseable {
    private final Map<SessionID, QuickFixBroker> brokers = new ConcurrentHashMap<>();
    private final SocketAcceptor acceptor;
    private final int port;

    QuickFixAcceptor() throws ConfigError {
        SessionID template = new SessionID("FIX.4.4", "VENUE", "*");
        SessionSettings settings = new SessionSettings();
        settings.setString("ConnectionType", "acceptor");
        settings.setString("SocketAcceptAddress", "127.0.0.1");
        settings.setLong("SocketAcceptPort", 0);
        settings.setBool("NonStopSession", true);
        settings.setBool("UseDataDictionary", true);
        settings.setBool("ValidateIncomingMessage", true);
        settings.setBool("ValidateFieldsOutOfOrder", true);
        settings.setBool("ValidateFieldsHaveValues", true);
        settings.setBool("ValidateUserDefinedFields", true);
        settings.setBool("AllowUnknownMsgFields", false);
        settings.setBool(template, "AcceptorTemplate", true);
        MemoryStoreFactory stores = new MemoryStoreFactory();
        LogFactory logs = brokers::get;
        DefaultMessageFactory messages = new DefaultMessageFactory();
        acceptor = new SocketAcceptor(this, stores, settings, logs, messages);
        acceptor.setSessionProvider(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                new DynamicAcceptorSessionProvider(settings, template, this, stores, logs, messages));
        acceptor.start();
        port = ((InetSocketAddress) acceptor.getEndpoints().iterator().next().getLocalAddress()).getPort();
    }

    int port() {
        return port;
    }

    /** A session that has never been used. */
    QuickFixBroker newBroker(String beginString) {
        SessionID id = new SessionID(beginString, "VENUE", "FIRM" + brokers.size());
        QuickFixBroker broker = new QuickFixBroker(id);
        brokers.put(id, broker);
        return broker;
    }

    @Override
    public void fromAdmin(Message message, SessionID id) throws FieldNotFound, RejectLogon {
        brokers.get(id).onAdmin(message);
    }

    @Override
    public void fromApp(Message message, SessionID id) throws FieldNotFound {
        brokers.get(id).onRequest(message);
    }

    @Override
    public void close() {
        acceptor.stop(true);
    }
}
