package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Field;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.internal.event.OrderView;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.Orders.Column;
import io.buttonwood.session.internal.ledger.Orders.Count;
import io.buttonwood.session.internal.ledger.Orders.Flag;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.function.LongConsumer;
import org.agrona.collections.LongArrayQueue;
import org.jspecify.annotations.Nullable;

/** One session's orders on one trading day. Orders and requests are named by their rows, and 0 means none. */
public final class Book {
    private static final int MOST_SKIPPED = 16;

    final Orders orders;
    final Requests requests;
    final Legs legs;
    final Executions executions;
    final Trades trades;
    final Tickets tickets;
    final Chains chains;
    final Numbers numbers;
    final Holdings holdings;
    final Exposure exposure;

    /** The session's name, which may change. */
    String session;

    private final Arena arena;
    private final FieldCodec codec;
    private final OrderView copied = new OrderView();
    private final LongArrayQueue awaitingVerdict = new LongArrayQueue(0L);
    private final Text encoded = new Text();
    private final NewOrder scratch = new NewOrder();

    private long lastCommand;
    private long answers;
    private long lastAnswered;

    /** A drop copy's orders count in no position. */
    Book(String session, FieldCodec codec, Arena arena, Positions positions, boolean isCopy) {
        this.session = session;
        this.codec = codec;
        this.arena = arena;
        orders = new Orders(arena);
        requests = new Requests(arena);
        legs = new Legs(arena, orders);
        executions = new Executions(arena);
        trades = new Trades(arena, requests, executions);
        tickets = new Tickets(arena, requests);
        chains = new Chains(orders, requests);
        numbers = new Numbers(this, arena, requests);
        holdings = new Holdings(arena, positions);
        exposure = new Exposure(this, !isCopy);
    }

    public Holdings holdings() {
        return holdings;
    }

    public Exposure exposure() {
        return exposure;
    }

    /** How many requests have had their first answer. */
    public long answers() {
        return answers;
    }

    /** When the last of those was sent. */
    public long lastAnsweredWasSentAt() {
        return requests.time(lastAnswered);
    }

    public Requests requests() {
        return requests;
    }

    public Chains chains() {
        return chains;
    }

    public Numbers numbers() {
        return numbers;
    }

    public Trades trades() {
        return trades;
    }

    public Tickets tickets() {
        return tickets;
    }

    public FloorStatus floorStatus(long order) {
        return orders.floorStatus(order);
    }

    public boolean isApproved(long order) {
        return orders.is(order, Flag.APPROVED);
    }

    /** The contracts of one leg, or with -1 of a single order, that have traded or are in a floor trade that awaits its answer. */
    public long committed(long order, int leg) {
        return (leg < 0 ? cumQuantity(order) : legs.cumQuantity(order, leg)) + tickets.unanswered(order, leg);
    }

    /** Likewise, and also those that may have traded, or were busted: the floor gives none back. */
    public long reserved(long order, int leg) {
        return tradedOnFloor(order, leg)
                + tickets.unanswered(order, leg)
                + tickets.total(order, leg, RequestState.IN_DOUBT);
    }

    /** Before busts and corrections. */
    long tradedOnFloor(long order, int leg) {
        return Math.max(
                leg < 0 ? cumQuantity(order) : legs.cumQuantity(order, leg),
                tickets.total(order, leg, RequestState.DONE));
    }

    /** The request whose id and terms the venue has confirmed. */
    public long confirmedTerms(long order) {
        return orders.get(order, Column.CURRENT_REQUEST);
    }

    /** The order that has this id in its chain. */
    public long orderOf(Text id) {
        long request = requests.find(id);
        return request == 0 ? 0 : requests.order(request);
    }

    public long cumQuantity(long order) {
        return orders.get(order, Column.CUM);
    }

    public long firstOrder() {
        return orders.at(0);
    }

    public long nextOrder(long order) {
        return orders.at(placeOf(order) + 1);
    }

    /** The first open order after this one or, if that is 0, of all. */
    public long nextOpenOrder(long order) {
        return orders.at(orders.nextOpen(order == 0 ? 0 : placeOf(order) + 1));
    }

    /** How many orders were made before it. */
    public int placeOf(long order) {
        return orders.place(order);
    }

    public long firstRequest(long order) {
        return orders.get(order, Column.FIRST_REQUEST);
    }

    public Text venueOrderId(long order, Text into) {
        return orders.venueId(order, into);
    }

    public boolean isExternal(long order) {
        return orders.is(order, Flag.EXTERNAL);
    }

    public OrderStatus status(long order) {
        OrderStatus end = orders.end(order);
        if (end != null) {
            return end;
        } else if (orders.is(order, Flag.UNHEARD)
                || orders.is(order, Flag.SHORT)
                || orders.count(order, Count.IN_DOUBT) > 0) {
            return OrderStatus.IN_DOUBT;
        } else if (orders.count(order, Count.PENDING_CANCELS) > 0) {
            return OrderStatus.PENDING_CANCEL;
        } else if (orders.count(order, Count.PENDING_REPLACES) > 0) {
            return OrderStatus.PENDING_REPLACE;
        } else if (requests.state(firstRequest(order)).isPending()) {
            return OrderStatus.PENDING_NEW;
        }
        return orders.get(order, Column.CUM) > 0 ? OrderStatus.PARTIALLY_FILLED : OrderStatus.NEW;
    }

    /** An order that ended short of its quantity without a cancel, as after a bust or on an operator's word, may be live at the venue. */
    public boolean canCancel(long order) {
        OrderStatus end = orders.end(order);
        return end == null
                || orders.is(order, Flag.ENDED_BY_HAND)
                || (end == OrderStatus.FILLED && orders.get(order, Column.CUM) < orders.get(order, Column.QUANTITY));
    }

    public boolean awaitsAnswer(Text id) {
        long request = requests.find(id);
        return request != 0 && requests.awaitsAnswer(request);
    }

    public boolean hasExecutions() {
        return executions.first() != 0;
    }

    public boolean isBeingCancelled(long order) {
        return orders.count(order, Count.PENDING_CANCELS) > 0;
    }

    public boolean canReplace(long order) {
        return orders.end(order) == null && orders.count(order, Count.PENDING_CANCELS) == 0;
    }

    /** The terms of an order or replace. If they are in force, they show what the venue has since restated. */
    public NewOrder terms(long request, NewOrder into) {
        decodeTerms(request, into);
        long order = requests.order(request);
        if (request == orders.get(order, Column.CURRENT_REQUEST)) {
            into.quantity(orders.get(order, Column.QUANTITY));
            if (into.has(priceOf(into))) {
                into.fields().setNumber(priceOf(into), orders.get(order, Column.PRICE));
            }
        }
        return into;
    }

    /** Whether the order's time in force reaches into this trading day. */
    public boolean outlives(long order, int tradingDate, long time) {
        NewOrder terms = decodeTerms(orders.get(order, Column.CURRENT_REQUEST), scratch);
        return terms.timeInForce() == TimeInForce.GOOD_TILL_CANCEL
                || terms.fields().number(Field.EXPIRE_DATE) >= tradingDate
                || terms.expireTime() > time;
    }

    /** Gives each request of the order, or of no order if that is 0, that the OMS is still waiting to hear of. */
    public void forEachPending(long order, LongConsumer action) {
        long last = order == 0 ? lastCommand : orders.get(order, Column.LAST_REQUEST);
        for (long request = last; request != 0; request = requests.previous(request)) {
            if (requests.awaitsAnswer(request)) {
                action.accept(request);
            }
        }
    }

    /** The oldest request that is WITHHELD or UNSURE. */
    public long nextAwaitingVerdict() {
        while (!awaitingVerdict.isEmpty()) {
            RequestState state = requests.state(awaitingVerdict.peekLong());
            if (state == RequestState.WITHHELD || state == RequestState.UNSURE) {
                return awaitingVerdict.peekLong();
            }
            awaitingVerdict.pollLong();
        }
        return 0;
    }

    public OrderView view(long order, OrderView view) {
        long current = orders.get(order, Column.CURRENT_REQUEST);
        view.session = session;
        requests.id(firstRequest(order), view.clientOrderId);
        requests.name(current, view.currentClientOrderId);
        requests.terms(current, view.encodedTerms(codec));
        orders.venueId(order, view.venueOrderId);
        view.status = status(order);
        view.floorStatus = orders.floorStatus(order);
        view.external = orders.is(order, Flag.EXTERNAL);
        view.quantity = orders.get(order, Column.QUANTITY);
        view.price = orders.get(order, Column.PRICE);
        view.cumQuantity = orders.get(order, Column.CUM);
        view.leavesQuantity = orders.get(order, Column.LEAVES);
        view.averagePrice = legs.count(order) > 0 ? legs.averageNetPrice(order) : orders.averagePrice(order);
        return view;
    }

    public Order copyOf(long order) {
        return view(order, copied).compactCopy(encoded);
    }

    /** Passes over a few places from this one on, for as long as their orders cannot be in the instrument. */
    int skipOthers(int from, Instrument instrument) {
        int place = from;
        while (place < from + MOST_SKIPPED && !mayBeIn(place, instrument)) {
            place++;
        }
        return place;
    }

    /** A quick test of the order at this place, which most orders in other instruments fail. */
    boolean mayBeIn(int place, Instrument instrument) {
        int tag = orders.tag(place);
        return tag == Orders.UNTAGGED || tag == tagOf(instrument);
    }

    /** Whether the order is in the instrument, or has a leg in it; and is in the account, if one is given. */
    boolean isIn(long order, Instrument instrument, @Nullable String account) {
        NewOrder terms = decodeTerms(confirmedTerms(order), scratch);
        boolean found = instrument.equals(terms.instrument());
        for (int leg = 0; leg < terms.legs().size(); leg++) {
            found |= instrument.equals(terms.legs().instrument(leg));
        }
        return found && (account == null || account.contentEquals(terms.account()));
    }

    /** Adds an order, and returns its first request. */
    long addOrder(Text id, Frame terms, long unitValue) {
        long order = orders.add();
        long request = addRequest(order, RequestType.NEW_ORDER, id, terms, unitValue);
        orders.set(order, Column.FIRST_REQUEST, request);
        codec.read(terms.bytes(), terms.offset(), terms.length(), scratch.fields());
        legs.add(order, scratch.legs());
        adopt(request, scratch);
        orders.set(order, Column.LEAVES, orders.get(order, Column.QUANTITY));
        return request;
    }

    /** Adds the request in a SENT record. */
    long add(SentRequest sent) {
        if (sent.type.makesOrder()) {
            return addOrder(sent.id, sent.terms, sent.unitValue);
        } else if (sent.type.isCommand()) {
            long command = requests.add(sent.type, sent.id, sent.terms);
            requests.attach(command, 0, lastCommand);
            lastCommand = command;
            requests.setUnacknowledged(command, sent.identity == Encoder.Identity.UNACKNOWLEDGED);
            return command;
        }
        long order = orderOf(sent.target);
        long before = sent.type == RequestType.CANCEL ? chains.termsToCancel(order) : chains.latestTerms(order);
        long request = addRequest(order, sent.type, sent.id, sent.terms, sent.unitValue);
        requests.setBasis(request, before);
        if (sent.identity == Encoder.Identity.ORDER_KEEPS_ID) {
            requests.keepName(request, before);
        }
        return request;
    }

    long addRequest(long order, RequestType type, Text id, Frame terms, long unitValue) {
        long request = requests.add(type, id, terms);
        requests.setUnitValue(request, unitValue);
        if (type == RequestType.CANCEL_REPLACE) {
            requests.setQuantity(request, decodeTerms(request, scratch).quantity());
        }
        requests.attach(request, order, orders.get(order, Column.LAST_REQUEST));
        orders.set(order, Column.LAST_REQUEST, request);
        return request;
    }

    /** Puts this request's id and terms in force. */
    void adoptTerms(long request) {
        adopt(request, decodeTerms(request, scratch));
    }

    void move(long request, RequestState state) {
        boolean first = requests.state(request) == RequestState.SENT;
        count(request, -1);
        requests.setState(request, state);
        count(request, 1);
        if (state == RequestState.WITHHELD || state == RequestState.UNSURE) {
            awaitingVerdict.addLong(request);
        } else if (first && requests.isAnswered(request)) {
            answers++;
            lastAnswered = request;
        }
    }

    /** Gives its memory back, after which it cannot be used. */
    void release() {
        arena.release();
    }

    private void adopt(long request, NewOrder terms) {
        long order = requests.order(request);
        orders.set(order, Column.CURRENT_REQUEST, request);
        orders.set(order, Column.QUANTITY, Math.max(0, terms.quantity()));
        orders.set(order, Column.PRICE, terms.fields().number(priceOf(terms)));
        orders.setTag(order, terms.has(Field.LEGS) ? Orders.UNTAGGED : tagOf(terms.instrument()));
        exposure.attach(order, terms);
    }

    private static int tagOf(@Nullable Instrument instrument) {
        return instrument == null ? Orders.UNTAGGED : instrument.symbol().hashCode();
    }

    private void count(long request, int change) {
        RequestState state = requests.state(request);
        RequestType type = requests.type(request);
        if (type.isCommand()) {
            return;
        } else if (state == RequestState.IN_DOUBT) {
            orders.adjust(requests.order(request), Count.IN_DOUBT, change);
        } else if (state.isPending() && type != RequestType.NEW_ORDER) {
            orders.adjust(
                    requests.order(request),
                    type == RequestType.CANCEL ? Count.PENDING_CANCELS : Count.PENDING_REPLACES,
                    change);
        }
    }

    private static Field priceOf(NewOrder terms) {
        return terms.has(Field.NET_PRICE) ? Field.NET_PRICE : Field.PRICE;
    }

    private NewOrder decodeTerms(long request, NewOrder into) {
        requests.terms(request, encoded);
        codec.read(encoded.bytes(), 0, encoded.length(), into.fields());
        return into;
    }
}
