package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.journal.SentRequest;
import io.buttonwood.session.internal.ledger.Book;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request on its way to the wire: checked against the ledger, completed from it, and encoded. It changes nothing. */
@SuppressWarnings("NullAway.Init") // set by prepare
final class Draft implements Outbound {
    /** Stands for an id that the venue will have given by the time that a request can go. Such a draft is never sent. */
    static final String VENUE_ID_TO_COME = "1";

    /** An order that is in a basket being checked, and not in the ledger. */
    static final class Planned {
        final Target route;
        final String firstId;
        final NewOrder terms = new NewOrder();
        String id;

        /** Where the id is a floor trade's: its leg. */
        String legId = "";

        Planned(Target route, String firstId) {
            this.route = route;
            this.firstId = firstId;
            this.id = firstId;
        }
    }

    final SentRequest sent = new SentRequest();
    final QuoteDraft quoting = new QuoteDraft();
    final FloorDraft floor = new FloorDraft();
    Target route;

    /** Whether the order named can no longer take this request. */
    boolean orderClosed;

    /** The ledger's row for that order, or 0. */
    long namedOrder;

    private final Routes routes;
    private final Frame noMessage = new Frame();
    private final Ledger ledger;
    private final DraftIds ids;
    private final Cross cross = new Cross();
    private final NewOrder before = new NewOrder();
    private final NewOrder after = new NewOrder();
    private final Text previousId = new Text();
    private final Text firstId = new Text();
    private final Text venueId = new Text();
    private Request request;
    private NewOrder terms;
    private long time;
    private long cumQuantity;
    private long tradeQuantity;
    private long allocatedQuantity;
    private boolean second;

    Draft(Routes routes, Ledger ledger) {
        this.routes = routes;
        this.ledger = ledger;
        this.ids = new DraftIds(ledger);
    }

    /**
     * Returns the message, valid until the session's encoder is next used. It is empty if there is an obstacle.
     *
     * @param chosen the session whose rules the request has passed, or null if it follows its order
     * @param basket the orders of earlier requests in a basket, by each of their ids; otherwise empty
     * @throws InvalidRequestException if any rule is broken
     */
    Frame prepare(Request newRequest, @Nullable Target chosen, long now, Map<String, Planned> basket) {
        request = newRequest;
        time = now;
        orderClosed = false;
        namedOrder = 0;
        second = false;
        floor.reset();
        cumQuantity = 0;
        tradeQuantity = Fields.ABSENT;
        allocatedQuantity = 0;
        sent.type = RequestType.of(request);
        sent.target.set(request.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID));

        if (sent.target.isEmpty()) {
            route = requireNonNull(chosen);
            before.clear();
            terms = request instanceof NewOrder order && !order.has(Field.LEGS) ? order : complete();
            previousId.clear();
            firstId.clear();
            venueId.clear();
            if (terms.has(Field.FLOOR_ORDER_ID)) {
                floor.clearTheBook(terms, route, basket, venueId);
            }
        } else {
            follow(chosen, basket.isEmpty() ? null : basket.get(sent.target.toString()));
        }
        request = quoting.complete(request, route.session().state().quotes(), route.rules());
        sent.identity = route.session().encoder().identity(request);
        if (request instanceof Allocation allocation && sent.identity != Encoder.Identity.PAIR) {
            FloorChecks.unpaired(allocation, route.rules());
        }
        ids.assign(this, basket);
        if (sent.type != RequestType.CANCEL && !sent.type.isCommand()) {
            checkExpiry();
        }
        return quoting.obstacle != null ? noMessage : route.session().encoder().encode(this);
    }

    /** The second message of a pair, once the first is journaled. Its record names the first. */
    Frame prepareSecond() {
        second = true;
        sent.target.set(sent.id);
        ids.generate(this);
        return route.session().encoder().encode(this);
    }

    /** Spreads and crosses get ids in a copy, as the caller's request must not change. Returns the terms. */
    private NewOrder complete() {
        if (request instanceof OrderRequest) {
            Amendments.copy(request, after);
            ids.numberLegs(after.legs());
            return after;
        } else if (request instanceof Cross) {
            Amendments.copy(request, cross);
            ids.numberLegs(cross.legs());
            request = cross;
        }
        return before;
    }

    /** What the journal keeps of the request. */
    @Nullable
    Request content() {
        if (sent.type == RequestType.CANCEL) {
            return null;
        }
        return sent.type.isCommand() ? request : terms;
    }

    /** Lets later requests of a basket see this one. */
    void plan(Map<String, Planned> basket) {
        quoting.plan();
        if (sent.id.isEmpty()) {
            return;
        }
        for (int side = 0; request instanceof Cross && side < cross.sides().size(); side++) {
            Planned order = new Planned(
                    route, cross.sides().text(side, Field.CLIENT_ORDER_ID).toString());
            cross.terms(side, order.terms);
            basket.put(order.id, order);
        }
        if (request instanceof FloorTrade || request instanceof FlexPrice) {
            // What follows on this trade cannot be judged by the ledger as it is now.
            Planned trade = new Planned(route, firstId.toString());
            Amendments.copy(terms, trade.terms);
            trade.id = previousId.toString();
            trade.legId = request.fields().format(Field.LEG_ID);
            basket.put(sent.id.toString(), trade);
            basket.putIfAbsent(trade.firstId, trade);
            basket.putIfAbsent(floor.named.toString(), trade);
            return;
        }
        if (sent.type.isCommand()) {
            basket.put(sent.id.toString(), new Planned(route, sent.id.toString()));
            return;
        }
        Planned order = basket.get(firstId.toString());
        if (order == null) {
            order = new Planned(route, (firstId.isEmpty() ? sent.id : firstId).toString());
        }
        if (sent.type != RequestType.CANCEL && sent.identity == Encoder.Identity.OWN_ID) {
            order.id = sent.id.toString();
        }
        Amendments.copy(terms, order.terms);
        basket.put(order.firstId, order);
        basket.put(sent.id.toString(), order);
    }

    /** A cancel or replace goes where its order went. */
    private void follow(@Nullable Target chosen, @Nullable Planned planned) {
        floor.named.set(sent.target);
        Rules rules = chosen == null ? Routes.ROUTER : chosen.rules();
        if (planned == null) {
            loadFromLedger(chosen, rules);
        } else {
            rules.check(
                    planned.terms.has(Field.QUANTITY), request, Field.ORIGINAL_CLIENT_ORDER_ID, "names no known order");
            route = planned.route;
            Amendments.copy(planned.terms, before);
            previousId.set(planned.id);
            firstId.set(planned.firstId);
            boolean needsVenueId =
                    request instanceof CancelReplace replace ? replace.fast() : FloorDraft.isAboutTrade(request);
            venueId.set(needsVenueId ? VENUE_ID_TO_COME : "");
            request = floor.foresee(request, planned);
        }
        if (chosen == null) {
            route.check(request);
        } else if (!chosen.equals(route)) {
            throw rules.broken(
                    request,
                    Field.SESSION,
                    "is not the order's, which is " + route.session().config().name());
        }
        terms = before;
        if (request instanceof CancelReplace replace) {
            Amendments.copy(before, after);
            Amendments.apply(replace, after);
            route.rules()
                    .check(
                            !replace.reduceOnly() || after.quantity() < before.quantity(),
                            replace,
                            Field.QUANTITY,
                            "must be below the order's on a reduceOnly replace");
            route.rules()
                    .check(
                            (after.side() == Side.BUY) == (before.side() == Side.BUY),
                            replace,
                            Field.SIDE,
                            "can change only from one kind of sale to another");
            route.check(after);
            terms = after;
        }
    }

    private void loadFromLedger(@Nullable Target chosen, Rules rules) {
        // Ids that venues gave to external orders may repeat between sessions.
        boolean onChosen =
                chosen != null && chosen.session().state().book().requests().find(sent.target) != 0;
        SessionState state = chosen != null && onChosen ? chosen.session().state() : ledger.sessionOf(sent.target);
        long order = state == null ? 0 : FloorDraft.orderNamed(request, state.book(), sent.target);
        if (state == null || order == 0) {
            throw rules.broken(request, Field.ORIGINAL_CLIENT_ORDER_ID, "names no known order");
        }
        Target home = routes.named(state.name());
        if (home == null) {
            throw rules.broken(
                    request,
                    Field.ORIGINAL_CLIENT_ORDER_ID,
                    "is on the session " + state.name()
                            + ", which is no longer configured: put it back, or resolve the order");
        }
        route = home;
        namedOrder = order;
        Book book = state.book();

        cumQuantity = book.cumQuantity(order);
        long latest = request instanceof FloorTrade || book.floorStatus(order).isApproval()
                ? book.confirmedTerms(order)
                : sent.type == RequestType.CANCEL
                        ? book.chains().termsToCancel(order)
                        : book.chains().latestTerms(order);
        book.terms(latest, before);
        book.requests().name(latest, previousId);
        book.requests().id(book.firstRequest(order), firstId);
        book.venueOrderId(order, venueId);
        orderClosed = sent.type == RequestType.CANCEL
                ? !book.canCancel(order)
                : (sent.type.namesOrder() || request instanceof FloorTrade) && !book.canReplace(order);
        request = floor.complete(request, before, book, order, orderClosed, home.rules());
        if (FloorDraft.isAboutTrade(request)) {
            sent.target.set(firstId);
        }
        if (request instanceof Allocation allocation) {
            home.rules()
                    .check(
                            !book.trades().mistakesExecId(order, allocation),
                            allocation,
                            Field.TRADE_ID,
                            "is the fill's execId: give its tradeId");
            tradeQuantity = book.trades().quantity(order, allocation);
            allocatedQuantity = book.trades().allocated(order, allocation);
        }

        rules.check(
                before.has(Field.LEGS)
                        || before.has(Field.NET_PRICE)
                        || (before.has(Field.INSTRUMENT) && before.has(Field.SIDE)),
                request,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "is an external order whose instrument or side the venue never gave");
        rules.check(
                sent.type != RequestType.CANCEL_REPLACE || !book.isExternal(order),
                request,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "is an external order, whose full terms are unknown: it can only be cancelled");
    }

    private void checkExpiry() {
        Rules rules = route.rules();
        rules.check(!terms.has(Field.EXPIRE_TIME) || terms.expireTime() > time, terms, Field.EXPIRE_TIME, "has passed");
        rules.check(
                !terms.has(Field.EXPIRE_DATE) || terms.fields().number(Field.EXPIRE_DATE) >= tradingDate(),
                terms,
                Field.EXPIRE_DATE,
                "has passed");
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public CharSequence clientOrderId() {
        return sent.id;
    }

    @Override
    public NewOrder terms() {
        return terms;
    }

    @Override
    public NewOrder previousTerms() {
        return before;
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
    public CharSequence venueOrderId() {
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
    public long sequenceNumber() {
        return route.session().state().nextOutbound();
    }

    @Override
    public long time() {
        return time;
    }

    @Override
    public int tradingDate() {
        return route.session().tradingDate(time);
    }

    @Override
    public long finalStrike() {
        return floor.finalStrike;
    }

    @Override
    public boolean isSecond() {
        return second;
    }
}
