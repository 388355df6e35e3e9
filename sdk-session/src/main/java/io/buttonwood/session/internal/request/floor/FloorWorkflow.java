package io.buttonwood.session.internal.request.floor;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.floor.FloorBook;
import io.buttonwood.session.internal.request.Basket;
import io.buttonwood.session.internal.request.Obstacle;
import io.buttonwood.session.internal.request.OutboundRequest;
import io.buttonwood.session.internal.request.PlannedOrder;
import io.buttonwood.session.internal.request.RequestPlugin;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plugs the floor into the preparing of requests. It hands a floor trade to {@link FloorTradeChecks}, and an allocation
 * or FLEX price to {@link PostTradeRequests}. It checks the rest itself: an open outcry order cannot be replaced once
 * approved, nor cancelled once traded, and an order that clears the book must fit its floor order.
 */
public final class FloorWorkflow implements RequestPlugin {

    private static final Field NAMED = Field.ORIGINAL_CLIENT_ORDER_ID;

    private final PostTradeRequests postTrade = new PostTradeRequests();
    private final NewOrder floorOrder = new NewOrder();
    private final Text floorOrderId = new Text();

    /** An allocation or FLEX price may name its order by the id of a floor trade. */
    @Override
    public long findOrder(Request request, SessionState session, Text id) {
        return PostTradeRequests.includes(request)
                ? session.floor().requests.order(PostTradeRequests.floorTrade(session.book(), id))
                : 0;
    }

    @Override
    public @Nullable Obstacle complete(OutboundRequest outbound, Basket basket) {
        if (outbound.namedId().isEmpty()) {
            return outbound.terms().has(Field.FLOOR_ORDER_ID) ? completeClearTheBook(outbound, basket) : null;
        }
        Request request = outbound.request();
        PlannedOrder planned = basket.find(outbound.namedId());
        if (planned == null) {
            buildOnConfirmedTerms(outbound);
        }
        Obstacle obstacle = null;
        if (PostTradeRequests.includes(request)) {
            postTrade.complete(outbound, planned);
        } else if (request instanceof FloorTrade trade) {
            outbound.setOrderClosed(
                    planned == null && FloorTradeChecks.isClosed(outbound.book(), outbound.namedOrder()));
            obstacle = FloorTradeChecks.check(trade, outbound);
        } else if (planned == null
                && !outbound.isOrderClosed()
                && outbound.previousTerms().has(Instruction.OPEN_OUTCRY)) {
            checkChange(outbound);
        }
        if (request instanceof FloorTrade || PostTradeRequests.includes(request)) {
            if (planned != null) {
                outbound.venueOrderId().set(OutboundRequest.VENUE_ID_TO_COME);
            } else {
                // The ledger finds the order by this id, and knows it only by those of its own chain.
                outbound.namedId().set(outbound.firstClientOrderId());
            }
        }
        return obstacle;
    }

    @Override
    public void checkMessageCount(OutboundRequest outbound) {
        if (outbound.request() instanceof Allocation allocation && !outbound.isPair()) {
            FloorFieldChecks.unpaired(allocation, outbound.rules());
        }
    }

    /** What follows a planned trade cannot be judged by the ledger as it is now, so its order becomes a planned one. */
    @Override
    public boolean plan(OutboundRequest outbound, Basket basket) {
        Request request = outbound.request();
        if (!(request instanceof FloorTrade || request instanceof FlexPrice)
                || outbound.clientOrderId().isEmpty()) {
            return false;
        }
        String firstId = outbound.firstClientOrderId().toString();
        PlannedOrder order = new PlannedOrder(outbound.destination(), firstId);
        order.update(
                outbound.previousClientOrderId().toString(),
                outbound.terms(),
                request.fields().format(Field.LEG_ID));
        basket.orders().put(outbound.clientOrderId().toString(), order);
        basket.orders().putIfAbsent(firstId, order);
        basket.orders().putIfAbsent(request.fields().text(NAMED).toString(), order);
        return true;
    }

    /** Ignores pending replaces for a floor trade, and for any request on an approved order. */
    private static void buildOnConfirmedTerms(OutboundRequest outbound) {
        long order = outbound.namedOrder();
        if (outbound.request() instanceof FloorTrade
                || outbound.session().state().floor().status(order).isApproval()) {
            outbound.buildOn(outbound.book().currentRequest(order));
        }
    }

    /** Checks a replace or cancel of an open outcry order. */
    private static void checkChange(OutboundRequest outbound) {
        Request request = outbound.request();
        FloorBook floor = outbound.session().state().floor();
        long order = outbound.namedOrder();
        if (request instanceof CancelReplace) {
            // After an unannouncement a replace is let through, for the venue to decide.
            outbound.rules()
                    .check(
                            !floor.status(order).isApproval(),
                            request,
                            NAMED,
                            "is approved, and cannot be replaced: cancel it, and send a new order");
            return;
        }
        NewOrder terms = outbound.previousTerms();
        for (int leg = terms.has(Field.LEGS) ? 0 : -1; leg < terms.legs().size(); leg++) {
            outbound.rules()
                    .check(
                            floor.tradedOrPending(order, leg) == 0,
                            request,
                            NAMED,
                            "has a floor trade, and cannot be cancelled");
        }
    }

    /**
     * Checks an order that trades with the electronic book to make way for a floor order, and gives it the venue's id for
     * that floor order.
     */
    private @Nullable Obstacle completeClearTheBook(OutboundRequest outbound, Basket basket) {
        NewOrder order = outbound.terms();
        Rules rules = outbound.rules();
        OrderBook book = outbound.book();
        floorOrderId.set(order.fields().text(Field.FLOOR_ORDER_ID));
        PlannedOrder planned = basket.find(floorOrderId);
        long row = book.orderOf(floorOrderId);
        NewOrder terms = row != 0
                ? book.terms(book.currentRequest(row), floorOrder)
                : planned != null ? planned.terms() : floorOrder.clear();
        rules.check(
                terms.has(Instruction.OPEN_OUTCRY),
                order,
                Field.FLOOR_ORDER_ID,
                "names no OPEN_OUTCRY order of this session");
        boolean sameSeries = Objects.equals(order.instrument(), terms.instrument());
        for (int leg = 0; leg < terms.legs().size(); leg++) {
            sameSeries |= Objects.equals(order.instrument(), terms.legs().instrument(leg));
        }
        rules.check(sameSeries, order, Field.INSTRUMENT, "must be the floor order's, or one of its legs'");
        if (row == 0) {
            outbound.venueOrderId().set(OutboundRequest.VENUE_ID_TO_COME);
            return null;
        }
        FloorBook floor = outbound.session().state().floor();
        rules.check(
                floor.status(row) != FloorStatus.APPROVED,
                order,
                Field.FLOOR_ORDER_ID,
                "was approved with no need to clear the book");
        rules.check(
                book.status(row).isOpen() || book.status(row) == OrderStatus.FILLED,
                order,
                Field.FLOOR_ORDER_ID,
                "names an order that has ended");
        book.venueOrderId(row, outbound.venueOrderId());
        return floor.isApproved(row) ? null : FloorTradeChecks.NOT_APPROVED;
    }
}
