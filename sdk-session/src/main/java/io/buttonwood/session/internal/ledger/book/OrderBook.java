package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.internal.event.OrderView;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Count;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.positions.SessionPositions;
import io.buttonwood.session.internal.ledger.positions.TotalPositions;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.function.LongConsumer;
import org.agrona.collections.LongArrayQueue;
import org.jspecify.annotations.Nullable;

/** One session's orders on one trading day. An order or request is named by its row, and 0 means none. */
public final class OrderBook {
    private static final int MOST_SKIPPED = 16;

    public final OrderTable orders;
    public final RequestTable requests;
    public final LegTable legs;
    public final ExecutionTable executions;
    public final ReplaceChains chains;
    public final SequenceIndex bySequence;
    public final SessionPositions positions;
    public final Exposure exposure;

    /** The memory of all these tables. A plug-in may keep its own in it, which are then freed with the day. */
    public final Arena arena;

    /** The session's name, which may change. */
    public String session;

    private final FieldCodec codec;
    private final OrderView copied = new OrderView();
    private final LongArrayQueue awaitingVerdict = new LongArrayQueue(0L);
    private final Text encoded = new Text();
    private final NewOrder scratch = new NewOrder();

    private long lastStandalone;
    private long answers;
    private long lastAnswered;

    /** {@code isCopy} is true for a drop copy, whose orders count in no position. */
    public OrderBook(String session, FieldCodec codec, Arena arena, TotalPositions totals, boolean isCopy) {
        this.session = session;
        this.codec = codec;
        this.arena = arena;
        orders = new OrderTable(arena);
        requests = new RequestTable(arena);
        legs = new LegTable(arena, orders);
        executions = new ExecutionTable(arena);

        chains = new ReplaceChains(orders, requests);
        bySequence = new SequenceIndex(this, arena, requests);
        positions = new SessionPositions(arena, totals);
        exposure = new Exposure(this, !isCopy);
    }

    /** Returns how many requests have had their first answer. */
    public long answers() {
        return answers;
    }

    /** Returns when the request that was last answered had been sent. */
    public long lastAnsweredWasSentAt() {
        return requests.time(lastAnswered);
    }

    /** Returns the request whose id and terms are in force: the first, or the latest replace that is confirmed. */
    public long currentRequest(long order) {
        return orders.get(order, Column.CURRENT_REQUEST);
    }

    /** Returns the order that has this id in its chain of replaces, or 0. */
    public long orderOf(Text id) {
        long request = requests.find(id);
        return request == 0 ? 0 : requests.order(request);
    }

    public long firstOrder() {
        return orders.at(0);
    }

    public long nextOrder(long order) {
        return orders.at(placeOf(order) + 1);
    }

    /** Returns the first open order after this one, or 0. Given 0, it starts at the beginning. */
    public long nextOpenOrder(long order) {
        return orders.at(orders.nextOpen(order == 0 ? 0 : placeOf(order) + 1));
    }

    /** Returns the order's place, which is the number of orders made before it. */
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
        } else if (orders.is(order, Flag.STATE_UNKNOWN)
                || orders.is(order, Flag.MISSING_FILLS)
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

    /**
     * Returns whether the order may be live at the venue. That includes one that only an operator has ended, and a
     * filled one of which a fill was then busted.
     */
    public boolean canCancel(long order) {
        OrderStatus end = orders.end(order);
        return end == null
                || orders.is(order, Flag.ENDED_BY_OPERATOR)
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

    /** Decodes the terms of an order or replace. If they are in force, they show what the venue has since restated. */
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

    /**
     * Visits each request of the order that still awaits its answer. Given 0, it visits those that belong to no order.
     */
    public void forEachPending(long order, LongConsumer action) {
        long last = order == 0 ? lastStandalone : orders.get(order, Column.LAST_REQUEST);
        for (long request = last; request != 0; request = requests.previous(request)) {
            if (requests.awaitsAnswer(request)) {
                action.accept(request);
            }
        }
    }

    /** Returns the oldest request that is WITHHELD or UNSURE, or 0. */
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
        requests.effectiveId(current, view.currentClientOrderId);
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

    /** Skips a few places from this one on, for as long as their orders cannot be in the instrument. */
    public int skipOthers(int from, Instrument instrument) {
        int place = from;
        while (place < from + MOST_SKIPPED && !mayBeIn(place, instrument)) {
            place++;
        }
        return place;
    }

    /** Returns whether the order at this place may be in the instrument. It is quick, and rules out most others. */
    public boolean mayBeIn(int place, Instrument instrument) {
        int hash = orders.instrumentHash(place);
        return hash == OrderTable.ANY_INSTRUMENT || hash == hashOf(instrument);
    }

    /** Whether the order is in the instrument, or has a leg in it; and is in the account, if one is given. */
    public boolean isIn(long order, Instrument instrument, @Nullable String account) {
        NewOrder terms = decodeTerms(currentRequest(order), scratch);
        boolean found = instrument.equals(terms.instrument());
        for (int leg = 0; leg < terms.legs().size(); leg++) {
            found |= instrument.equals(terms.legs().instrument(leg));
        }
        return found && (account == null || account.contentEquals(terms.account()));
    }

    /** Adds an order, and returns its first request. */
    public long addOrder(Text id, Frame terms, long unitValue) {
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
    public long add(SentRequest sent) {
        if (sent.type.makesOrder()) {
            return addOrder(sent.id, sent.terms, sent.unitValue);
        } else if (sent.type.isStandalone()) {
            long standalone = requests.add(sent.type, sent.id, sent.terms);
            requests.attach(standalone, 0, lastStandalone);
            lastStandalone = standalone;
            requests.setExpectsNoAck(standalone, sent.identity == Encoder.Identity.UNACKNOWLEDGED);
            return standalone;
        }
        long order = orderOf(sent.target);
        long before = sent.type == RequestType.CANCEL ? chains.requestToCancel(order) : chains.latestRequest(order);
        long request = addRequest(order, sent.type, sent.id, sent.terms, sent.unitValue);
        requests.setBasis(request, before);
        if (sent.identity == Encoder.Identity.ORDER_KEEPS_ID) {
            requests.inheritId(request, before);
        }
        return request;
    }

    public long addRequest(long order, RequestType type, Text id, Frame terms, long unitValue) {
        long request = requests.add(type, id, terms);
        requests.setUnitValue(request, unitValue);
        if (type == RequestType.CANCEL_REPLACE) {
            requests.setQuantity(request, decodeTerms(request, scratch).quantity());
        }
        requests.attach(request, order, orders.get(order, Column.LAST_REQUEST));
        orders.set(order, Column.LAST_REQUEST, request);
        return request;
    }

    /** Books a trade on an order or leg and on its position. A negative quantity takes one back. */
    public void addTrade(long order, int leg, long quantity, long price) {
        if (leg >= 0) {
            legs.addTrade(order, leg, quantity, price);
        } else {
            orders.addTrade(order, quantity, price);
        }
        exposure.trade(leg >= 0 ? legs.leg(order, leg) : order, quantity);
    }

    /** Puts this request's id and terms in force. */
    public void adoptTerms(long request) {
        adopt(request, decodeTerms(request, scratch));
    }

    public void move(long request, RequestState state) {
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
    public void release() {
        arena.release();
    }

    private void adopt(long request, NewOrder terms) {
        long order = requests.order(request);
        orders.set(order, Column.CURRENT_REQUEST, request);
        orders.set(order, Column.QUANTITY, Math.max(0, terms.quantity()));
        orders.set(order, Column.PRICE, terms.fields().number(priceOf(terms)));
        orders.setInstrumentHash(order, terms.has(Field.LEGS) ? OrderTable.ANY_INSTRUMENT : hashOf(terms.instrument()));
        exposure.attach(order, terms);
    }

    private static int hashOf(@Nullable Instrument instrument) {
        return instrument == null
                ? OrderTable.ANY_INSTRUMENT
                : instrument.symbol().hashCode();
    }

    private void count(long request, int change) {
        RequestState state = requests.state(request);
        RequestType type = requests.type(request);
        if (type.isStandalone()) {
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

    /** Returns the index of the order's leg that has this id, or -1. */
    public int legOf(long order, CharSequence legId) {
        return terms(currentRequest(order), scratch).legs().indexOf(Field.LEG_ID, legId);
    }

    public long cumQuantity(long order) {
        return orders.get(order, Column.CUM);
    }

    /** Returns the quantity that one leg has filled or, if the leg is -1, the order. */
    public long cumQuantity(long order, int leg) {
        return leg < 0 ? cumQuantity(order) : legs.cumQuantity(order, leg);
    }
}
