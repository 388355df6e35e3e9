package io.buttonwood.mock.internal.utp;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.OrderReference;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.function.Predicate;

/** Handles one login's orders, replaces, cancels, reductions and bulk cancels. */
final class UtpOrderEntry {
    private static final int TOO_LATE = 0;
    private static final int UNKNOWN_ORDER = 1;
    private static final int INVALID_DATA = 3;
    private static final int FIRM_BLOCKED = 97;

    private final UtpGateway gateway;
    private final VenueContext venue;
    private final Market market;
    private final String login;
    private final UtpReports reports;
    private final Trader trader;

    UtpOrderEntry(UtpGateway gateway, VenueContext venue, String login, UtpReports reports) {
        this.gateway = gateway;
        this.venue = venue;
        this.market = venue.market();
        this.login = login;
        this.reports = reports;
        this.trader = market.addTrader(login, reports::onReport);
    }

    void onRequest(UtpRequest request) {
        try {
            request.checkSender(venue.today());
            require(gateway.firms().use(request.firm(), request.id()), INVALID_DATA, "R011: Duplicate ClOrdID");
            if (request.isNewOrder()) {
                market.submit(trader, request.id(), terms(request, request.instrument()));
            } else if (request.isBulk()) {
                cancelInBulk(request);
            } else if (request.isCancel()) {
                cancel(request);
            } else {
                replace(request);
            }
        } catch (BinaryReject reject) {
            reject(request, reject);
        } catch (Refusal refusal) {
            reject(
                    request,
                    switch (refusal.reason()) {
                        case TOO_LATE -> tooLate();
                        case UNKNOWN_ORDER -> unknownOrder();
                        case SCRIPTED, BLOCKED, MARKETABLE -> BinaryReject.blameless(INVALID_DATA, refusal.text());
                        case DUPLICATE_ID, BROKEN_RULE -> BinaryReject.violation(INVALID_DATA, refusal.text());
                    });
        }
    }

    private Terms terms(UtpRequest request, Instrument instrument) throws BinaryReject {
        new UtpOrderRules(request, gateway.isPillar()).check(instrument);
        Terms terms = request.terms(instrument);
        if (gateway.firms().isBlocked(request.firm())) {
            throw BinaryReject.blameless(FIRM_BLOCKED, "R112: OnBehalfOfCompID Blocked");
        }
        return terms;
    }

    private void replace(UtpRequest request) throws BinaryReject, Refusal {
        VenueOrder order = openOrder(request);
        Instrument instrument = request.text("Symbol").isEmpty() ? order.terms().instrument() : request.instrument();
        Terms terms = terms(request, instrument);
        long filled = order.cumQuantity();
        if (terms.quantity() <= order.terms().quantity() - order.leavesQuantity()) {
            throw tooLate();
        }
        market.replace(trader, request.id(), target(request, instrument), terms);
        if (order.isOpen() && order.cumQuantity() == filled) {
            reports.replaced(order);
        }
    }

    private void cancel(UtpRequest request) throws BinaryReject, Refusal {
        OrderReference reference = target(request, request.instrument());
        long cut = request.number("CancelQty");
        long leaves = request.number("LeavesQty");
        require(
                !gateway.isPillar() || cut + leaves == 0,
                UtpOrderRules.FEATURE_UNAVAILABLE,
                "Cancel to reduce is not supported");
        require((cut == 0) == (leaves == 0), 3002, "CancelQty and LeavesQty required");
        VenueOrder order = openOrder(request);
        // Fills may be on their way to the client, so it may think that more is open than is.
        require(
                cut == 0
                        || (cut + leaves >= order.leavesQuantity()
                                && cut + leaves <= order.terms().quantity()),
                UtpRequest.INVALID_VALUE,
                "CancelQty and LeavesQty do not add up");
        if (cut > 0 && cut < order.leavesQuantity()) {
            market.reduce(trader, request.id(), reference, cut);
            reports.reduced(request, order);
        } else {
            market.cancel(trader, request.id(), reference);
            reports.cancelled(request, order);
        }
    }

    private void cancelInBulk(UtpRequest request) throws BinaryReject, Refusal {
        int code = (int) request.number("BulkCancelCode");
        Predicate<VenueOrder> scope = switch (code) {
            case 1 -> order -> order.login().equals(login) && order.terms().timeInForce() != TimeInForce.AT_THE_CLOSE;
            case 3, 6, 7 -> order -> !order.terms().waitsForAuction();
            case 5 -> order -> order.terms().waitsForAuction();
            case 8, 9 -> order -> false;
            default -> throw BinaryReject.violation(UtpRequest.INVALID_VALUE, "R136: Invalid Bulk Cancel");
        };
        market.commands().rejectIfScripted();
        if (code == 7 || code == 8) {
            gateway.firms().block(request.firm());
        } else if (code == 9) {
            gateway.firms().unblock(request.firm());
        }
        reports.acknowledgeCancel(request);
        gateway.firms().openOrders().stream()
                .filter(order -> UtpRequest.of(order).firm().equals(request.firm()))
                .filter(scope)
                .forEach(order -> market.cancel(order, CancelCause.BULK));
    }

    private VenueOrder openOrder(UtpRequest request) throws BinaryReject {
        VenueOrder order = trader.order(request.text("OrigClientOrderID"));
        if (order == null) {
            throw unknownOrder();
        }
        require(UtpRequest.of(order).firm().equals(request.firm()), 4003, "The order is another mnemonic's");
        if (!order.isOpen()) {
            throw tooLate();
        }
        return order;
    }

    private void reject(UtpRequest request, BinaryReject reject) {
        reject.logIfViolation(venue, request.message());
        reports.reject(request, reject);
    }

    private static OrderReference target(UtpRequest request, Instrument instrument) throws BinaryReject {
        return new OrderReference(request.text("OrigClientOrderID"), null, instrument, request.side());
    }

    private static BinaryReject tooLate() {
        return BinaryReject.blameless(TOO_LATE, "R107: Too Late to Cancel");
    }

    private static BinaryReject unknownOrder() {
        return BinaryReject.blameless(UNKNOWN_ORDER, "Unknown order");
    }
}
