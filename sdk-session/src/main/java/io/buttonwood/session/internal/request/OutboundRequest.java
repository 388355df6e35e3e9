package io.buttonwood.session.internal.request;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.connection.Session;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.request.routing.Destination;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A request with all that the ledger adds to it, and its encoded message. {@link RequestPreparer} fills it in and returns
 * it. It is reused, and is valid until the next request is prepared.
 */
@SuppressWarnings("NullAway.Init") // set by start, and by the step that finds the destination
public final class OutboundRequest implements Outbound {
    /** Stands for an id that the venue has yet to give. A request that bears it is only checked, and never sent. */
    public static final String VENUE_ID_TO_COME = "1";

    /** What the journal is to keep beside the message. */
    final SentRequest record = new SentRequest();

    private final NewOrder previousTerms = new NewOrder();
    private final Text previousId = new Text();
    private final Text firstId = new Text();
    private final Text venueId = new Text();
    private Destination destination;
    private Request request;
    private NewOrder terms;
    private long time;
    private long namedOrder;
    private boolean orderClosed;
    private long cumQuantity;
    private long tradeQuantity;
    private long allocatedQuantity;
    private long finalStrike;
    private boolean second;
    private @Nullable Obstacle obstacle;
    private @Nullable Frame message;

    void start(Request given, long now) {
        request = given;
        terms = previousTerms;
        time = now;
        namedOrder = 0;
        orderClosed = false;
        cumQuantity = 0;
        second = false;
        setTrade(Fields.ABSENT, 0, Price.NONE);
        record.type = RequestType.of(given);
        record.target.set(given.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID));
    }

    /** Makes it a request that names no order. */
    void sendTo(Destination chosen) {
        destination = chosen;
        previousTerms.clear();
        previousId.clear();
        firstId.clear();
        venueId.clear();
    }

    /** Makes it a request about the order in this row of a session's book. */
    void follow(Destination home, long order) {
        OrderBook book = home.session().state().book();
        destination = home;
        namedOrder = order;
        cumQuantity = book.cumQuantity(order);
        boolean cancel = record.type == RequestType.CANCEL;
        buildOn(cancel ? book.chains.requestToCancel(order) : book.chains.latestRequest(order));
        book.requests.id(book.firstRequest(order), firstId);
        book.venueOrderId(order, venueId);
        orderClosed = cancel ? !book.canCancel(order) : record.type.namesOrder() && !book.canReplace(order);
    }

    /** Makes it a request about an order that an earlier request of its basket would make. */
    void follow(PlannedOrder order) {
        destination = order.destination();
        Amendments.copy(order.terms(), previousTerms);
        previousId.set(order.id());
        firstId.set(order.firstId());
        venueId.set(request instanceof CancelReplace replace && replace.fast() ? VENUE_ID_TO_COME : "");
    }

    /** Takes the previous terms and id from this request of the order's chain. */
    public void buildOn(long earlier) {
        book().terms(earlier, previousTerms);
        book().requests.effectiveId(earlier, previousId);
    }

    /** Encodes the message, unless an obstacle has left the request too incomplete for that. */
    void encode(@Nullable Obstacle found) {
        obstacle = found;
        message = found == null || found.canEncode() ? session().encoder().encode(this) : null;
    }

    /** Turns it into the second message of a pair, whose record names the first. */
    void becomeSecond() {
        second = true;
        record.target.set(record.id);
    }

    /** Returns the encoded message, which is valid until the session's encoder is next used. */
    Frame message() {
        return requireNonNull(message);
    }

    /** Returns why the request cannot go now though it breaks no rule, or null. */
    public @Nullable Obstacle obstacle() {
        return obstacle;
    }

    /** Returns the fields that the journal keeps: an order's whole terms, another request's own, and none of a cancel. */
    @Nullable
    Request journaledFields() {
        if (record.type == RequestType.CANCEL) {
            return null;
        }
        return record.type.isStandalone() ? request : terms;
    }

    public Destination destination() {
        return destination;
    }

    public Session session() {
        return destination.session();
    }

    public OrderBook book() {
        return session().state().book();
    }

    public Rules rules() {
        return destination.rules();
    }

    public boolean isPair() {
        return record.identity == Encoder.Identity.PAIR;
    }

    /** Returns the id by which the journal's record names an order, or empty. A plug-in may change it. */
    public Text namedId() {
        return record.target;
    }

    /** Returns the ledger's row for the order named, or 0 if there is none or it is only planned. */
    public long namedOrder() {
        return namedOrder;
    }

    /** Returns whether the order named can no longer take this request. */
    public boolean isOrderClosed() {
        return orderClosed;
    }

    public void setOrderClosed(boolean closed) {
        orderClosed = closed;
    }

    /** Puts a completed copy in the request's place. The caller's own request is never changed. */
    public void setRequest(Request copy) {
        request = copy;
    }

    void setTerms(NewOrder whole) {
        terms = whole;
    }

    /** Describes the trade that an allocation is of. */
    public void setTrade(long quantity, long allocated, long strike) {
        tradeQuantity = quantity;
        allocatedQuantity = allocated;
        finalStrike = strike;
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public CharSequence clientOrderId() {
        return record.id;
    }

    @Override
    public NewOrder terms() {
        return terms;
    }

    @Override
    public NewOrder previousTerms() {
        return previousTerms;
    }

    @Override
    public CharSequence previousClientOrderId() {
        return previousId;
    }

    @Override
    public CharSequence firstClientOrderId() {
        return firstId;
    }

    @Override
    public Text venueOrderId() {
        return venueId;
    }

    @Override
    public long cumQuantity() {
        return cumQuantity;
    }

    @Override
    public long tradeQuantity() {
        return tradeQuantity;
    }

    @Override
    public long allocatedQuantity() {
        return allocatedQuantity;
    }

    @Override
    public long finalStrike() {
        return finalStrike;
    }

    @Override
    public long sequenceNumber() {
        return session().state().nextOutbound();
    }

    @Override
    public long time() {
        return time;
    }

    @Override
    public int tradingDate() {
        return session().tradingDate(time);
    }

    @Override
    public boolean isSecond() {
        return second;
    }
}
