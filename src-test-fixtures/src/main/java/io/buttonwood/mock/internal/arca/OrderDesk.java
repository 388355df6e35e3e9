package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.Rules.need;
import static io.buttonwood.mock.internal.arca.Rules.require;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;

/** One login's orders, cancels and replaces, in the steps that every product shares. */
record OrderDesk(Login login, Product product, Floor floor) {

    /** Whether the client has said that this may be a repeat, and it is. */
    boolean isRepeat(FixMessage request) {
        return request.flag(Tag.POSS_RESEND) && login.trader().hasUsed(request.text(Tag.CL_ORD_ID));
    }

    void onOrder(FixMessage order) {
        if (isRepeat(order)) {
            return;
        }
        try {
            Rules.checkFresh(order, floor.now());
            product.submit(login, order);
        } catch (Refusal refusal) {
            login.session().recordRefusal(order, refusal);
            login.reports().reject(order, refusal);
        }
    }

    /** Enters an order that needs no special way in. */
    void submit(FixMessage order) throws Refusal {
        String id = order.text(Tag.CL_ORD_ID);
        floor.market().submit(login.trader(), id, product.terms(login, order), terms -> product.admit(login, terms));
    }

    void onCancel(FixMessage request) {
        if (isRepeat(request)) {
            return;
        }
        try {
            begin(request);
            if (request.text(Tag.ORDER_ID).startsWith("-")) {
                product.cancelInBulk(login, request);
                return;
            }
            VenueOrder order = target(request, false);
            product.checkCancel(order, request);
            floor.market().cancel(order, request.text(Tag.CL_ORD_ID), pendingReport(order, request));
        } catch (Refusal refusal) {
            refuse(request, refusal);
        }
    }

    void onReplace(FixMessage request) {
        if (isRepeat(request)) {
            return;
        }
        try {
            begin(request);
            boolean fast = Rules.isFastReplace(request);
            require(!fast || request.has(Tag.ORDER_ID), "a fast replace needs OrderID (37)");
            VenueOrder order = target(request, fast);
            if (!order.cross().isEmpty()) {
                throw new Refusal(Refusal.Reason.TOO_LATE, "too late: a cross cannot be replaced");
            }
            Terms terms = product.terms(login, product.replacement(order, request));
            product.admit(login, terms);
            if (fast) {
                floor.market().replaceInPlace(order, request.text(Tag.CL_ORD_ID), terms);
            } else {
                floor.market().replace(order, request.text(Tag.CL_ORD_ID), terms, pendingReport(order, request));
            }
        } catch (Refusal refusal) {
            refuse(request, refusal);
        }
    }

    private Runnable pendingReport(VenueOrder order, FixMessage request) {
        return () -> login.reports().pending(order, request);
    }

    private void begin(FixMessage request) throws Refusal {
        login.trader().use(request.text(Tag.CL_ORD_ID));
        Rules.checkFresh(request, floor.now());
    }

    private VenueOrder target(FixMessage request, boolean fast) throws Refusal {
        need(request, Tag.ORIG_CL_ORD_ID);
        VenueOrder order = login.trader().openOrder(request.text(Tag.ORIG_CL_ORD_ID));
        String current = order.currentClientOrderId();
        String alsoAllowed = fast ? order.clientOrderIds().get(0) : current;
        require(request.is(Tag.ORIG_CL_ORD_ID, current, alsoAllowed), "OrigClOrdID (41) must be " + current);
        require(request.is(Tag.ORDER_ID, "", order.orderId()), "OrderID (37) must be " + order.orderId());
        return order;
    }

    private void refuse(FixMessage request, Refusal refusal) {
        login.session().recordRefusal(request, refusal);
        login.reports().cancelReject(request, refusal);
    }
}
