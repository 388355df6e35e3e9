package io.buttonwood.fix.live;

import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.support.Await;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import quickfix.FieldNotFound;
import quickfix.Log;
import quickfix.Message;
import quickfix.RejectLogon;
import quickfix.Session;
import quickfix.SessionID;

/** The application behind one QuickFIX/J session, and its log. It grants every request, and fills when told to. */
final class QuickFixBroker implements Log {
    private final SessionID id;
    private final boolean fix42;
    private final Map<String, Message> requests = new ConcurrentHashMap<>();
    private final Map<String, Long> filled = new ConcurrentHashMap<>();
    private final List<String> taken = new CopyOnWriteArrayList<>();
    private final List<String> incoming = new CopyOnWriteArrayList<>();
    private final List<String> outgoing = new CopyOnWriteArrayList<>();
    private final AtomicInteger execIds = new AtomicInteger();
    private volatile String password;

    QuickFixBroker(SessionID id) {
        this.id = id;
        this.fix42 = id.getBeginString().equals("FIX.4.2");
    }

    PlainFix dialect() {
        return (fix42 ? PlainFix.fix42() : PlainFix.fix44())
                .senderCompId(id.getTargetCompID())
                .targetCompId(id.getSenderCompID())
                // QuickFIX/J keeps real time, and its heartbeats would take numbers that the tests count on.
                .heartbeatSeconds(3600);
    }

    Session session() {
        return Session.lookupSession(id);
    }

    /** Waits until QuickFIX/J has seen the connection close. Before that, it would refuse a new one. */
    void awaitDisconnect() {
        Await.until(
                "the broker has seen the line close",
                () -> !session().hasResponder()
                        && !session().isLogonReceived()
                        && !session().isLogonSent());
    }

    void requirePassword(String required) {
        password = required;
    }

    /** The ids of the requests that passed validation and reached the application, in order. */
    List<String> taken() {
        return taken;
    }

    /** The fields of a request that passed validation, each as tag=value. */
    List<String> fieldsOf(String clientOrderId) {
        return List.of(requests.get(clientOrderId).toRawString().split("\u0001"));
    }

    /** The messages of a type that arrived, with a bar for the separator. */
    List<String> received(String msgType) {
        return ofType(incoming, msgType);
    }

    List<String> sent(String msgType) {
        return ofType(outgoing, msgType);
    }

    /** The session and business rejects, in either direction. */
    List<String> rejects() {
        return Stream.of(sent("3"), sent("j"), received("3"), received("j"))
                .flatMap(List::stream)
                .toList();
    }

    /** Sends a fill. While the connection is down, QuickFIX/J only stores it for a resend. */
    void fill(String clientOrderId, long quantity, String price) throws FieldNotFound {
        Message request = requests.get(clientOrderId);
        long total = filled.merge(orderId(request), quantity, Long::sum);
        char status = total == request.getInt(38) ? '2' : '1';
        Message report = report(request, fix42 ? status : 'F', status);
        report.setString(32, Long.toString(quantity));
        report.setString(31, price);
        session().send(report);
    }

    void onAdmin(Message message) throws FieldNotFound, RejectLogon {
        if (password != null
                && message.getHeader().getString(35).equals("A")
                && !message.getOptionalString(fix42 ? 96 : 554).equals(Optional.of(password))) {
            throw new RejectLogon("Invalid password");
        }
    }

    void onRequest(Message request) throws FieldNotFound {
        requests.put(request.getString(11), request);
        taken.add(request.getString(11));
        Message report = switch (request.getHeader().getString(35)) {
            case "G" -> report(request, '5', fix42 ? '5' : '0');
            case "F" -> report(request, '4', '4');
            default -> report(request, '0', '0');
        };
        request.getOptionalString(41).ifPresent(previous -> report.setString(41, previous));
        session().send(report);
    }

    @Override
    public void onIncoming(String message) {
        incoming.add(message.replace('\u0001', '|'));
    }

    @Override
    public void onOutgoing(String message) {
        outgoing.add(message.replace('\u0001', '|'));
    }

    @Override
    public void onEvent(String text) {}

    @Override
    public void onErrorEvent(String text) {}

    @Override
    public void clear() {}

    private Message report(Message request, char execType, char status) throws FieldNotFound {
        long done = filled.getOrDefault(orderId(request), 0L);
        Message report = new Message();
        report.getHeader().setString(35, "8");
        report.setString(37, orderId(request));
        report.setString(17, "E" + execIds.incrementAndGet());
        if (fix42) {
            report.setChar(20, '0');
        }
        report.setChar(150, execType);
        report.setChar(39, status);
        for (int tag : new int[] {11, 55, 54, 38, 44}) {
            request.getOptionalString(tag).ifPresent(value -> report.setString(tag, value));
        }
        report.setString(14, Long.toString(done));
        report.setString(151, Long.toString(status == '4' ? 0 : request.getInt(38) - done));
        report.setString(6, "0");
        return report;
    }

    private static String orderId(Message request) throws FieldNotFound {
        return request.getOptionalString(37).orElse("V-" + request.getString(11));
    }

    private static List<String> ofType(List<String> messages, String msgType) {
        return messages.stream()
                .filter(message -> message.contains("|35=" + msgType + "|"))
                .toList();
    }
}
