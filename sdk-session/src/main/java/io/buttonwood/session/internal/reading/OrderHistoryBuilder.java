package io.buttonwood.session.internal.reading;

import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Refused;
import io.buttonwood.api.Request;
import io.buttonwood.api.RequestEvent;
import io.buttonwood.session.JournalMessage;
import io.buttonwood.session.OrderHistory;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.event.RequestProperties;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects the steps of one order. Rows change with the day, so it goes by the order's first id. */
final class OrderHistoryBuilder {
    private record Taken(
            String name, long time, Map<String, Object> properties, Optional<JournalMessage> message, Order order)
            implements OrderHistory.Step {}

    private record History(Order order, List<OrderHistory.Step> steps) implements OrderHistory {}

    private final Ledger ledger;
    private final SessionState session;
    private final Text firstId = new Text();
    private final Text id = new Text();
    private final SentRequest sent = new SentRequest();
    private final FieldCodec codec = new FieldCodec();
    private final List<OrderHistory.Step> steps = new ArrayList<>();

    /** The order's requests by their sequence numbers, which are all that the record of a repeat has. */
    private final Map<Long, Taken> numbered = new HashMap<>();

    /** An allocation's or a FLEX price's answer bears only the request's own id. */
    private final Set<String> requestIds = new HashSet<>();

    private Order latest;
    private boolean wanted;

    OrderHistoryBuilder(Ledger ledger, SessionState session, String firstId) {
        this.ledger = ledger;
        this.session = session;
        this.firstId.set(firstId);
        this.latest = session.book().copyOf(session.book().orderOf(this.firstId));
    }

    void markWanted() {
        wanted = true;
    }

    boolean isWanted() {
        return wanted;
    }

    OrderHistory history() {
        return new History(latest, List.copyOf(steps));
    }

    Order refresh() {
        latest = session.book().copyOf(row());
        return latest;
    }

    void take(JournalRecord record, List<EventView<?>> events) {
        if (record.type() == RecordType.SENT) {
            takeRequest(record);
        } else if (record.type() == RecordType.DAY || record.type() == RecordType.TURN_ENDED) {
            requestIds.clear();
        }
        int before = steps.size();
        for (EventView<?> view : events) {
            Event event = view.event();
            if (concerns(event)) {
                Order after = event instanceof OrderEvent about ? about.order().copy() : refresh();
                steps.add(step(record, event.name(), event.properties(), after));
            }
        }
        if (steps.size() > before) {
            refresh();
        } else if (record.type() == RecordType.RECEIVED
                && record.mode() == JournalRecord.PLAIN
                && OrderReferences.inLastMessage(ledger, session, row())) {
            steps.add(step(record, "", Map.of(), refresh()));
        }
    }

    private void takeRequest(JournalRecord record) {
        if (record.mode() == JournalRecord.RESENT) {
            Taken first = numbered.get(record.sequenceNumber());
            if (first != null) {
                steps.add(step(record, first.name(), first.properties(), refresh()));
            }
        } else if (sent.readFrom(record) && (names(sent.id) || names(sent.target))) {
            Taken step = step(record, sent.type.className(), properties(), refresh());
            steps.add(step);
            numbered.put(record.sequenceNumber(), step);
            requestIds.add(sent.id.toString());
        } else if (record.mode() != JournalRecord.SESSION_ONLY) {
            // The numbers have started again.
            numbered.remove(record.sequenceNumber());
        }
    }

    private Map<String, Object> properties() {
        boolean holdsOrder = sent.type.makesOrder() || sent.type.namesOrder();
        Request terms = holdsOrder ? new NewOrder() : sent.type.newRequest();
        return RequestProperties.of(sent.id, sent.readTerms(codec, terms).fields());
    }

    private boolean concerns(Event event) {
        if (event instanceof OrderEvent about) {
            return firstId.contentEquals(id.set(about.order().clientOrderId()));
        } else if (event instanceof AllocationUpdated allocation) {
            return firstId.contentEquals(id.set(allocation.clientOrderId()));
        } else if (event instanceof RequestEvent answer) {
            return requestIds.contains(answer.requestId().toString());
        } else if (event instanceof Refused refused) {
            return names(id.set(refused.originalClientOrderId()));
        }
        return (event instanceof LoggedOn || event instanceof Disconnected)
                && latest.status().isOpen();
    }

    private boolean names(Text anyId) {
        return OrderReferences.names(session, anyId, row());
    }

    private Taken step(JournalRecord record, String name, Map<String, Object> properties, Order after) {
        Optional<JournalMessage> message = StoredMessage.isIn(record)
                ? Optional.of(new StoredMessage(record, session.name(), session.dialect()))
                : Optional.empty();
        return new Taken(name, record.time(), properties, message, after);
    }

    private long row() {
        return session.book().orderOf(firstId);
    }
}
