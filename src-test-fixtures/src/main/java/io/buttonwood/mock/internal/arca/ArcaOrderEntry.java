package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireTags;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;

/** Handles one login's orders, cancels and replaces, in the steps that every product shares. */
public record ArcaOrderEntry(Login login, Product product, VenueContext venue) {

    /** Returns whether a request is marked PossResend (97) and its id has been used. Such a request is ignored. */
    public boolean isRepeat(FixMessage request) {
        return request.flag(Tag.POSS_RESEND) && login.trader().hasUsed(request.text(Tag.CL_ORD_ID));
    }

    public void onOrder(FixMessage order) {
        if (isRepeat(order)) {
            return;
        }
        try {
            ArcaRules.checkFresh(order, venue.now());
            product.submit(login, order);
        } catch (Refusal refusal) {
            login.session().recordRefusal(order, refusal);
            login.reports().reject(order, refusal);
        }
    }

    /** Enters an ordinary order: one that is not a cross or a floor trade. */
    public void submit(FixMessage order) throws Refusal {
        String id = order.text(Tag.CL_ORD_ID);
        venue.market().submit(login.trader(), id, product.terms(login, order), terms -> product.admit(login, terms));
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
            VenueOrder order = namedOrder(request, false);
            product.checkCancel(order, request);
            venue.market().cancel(order, request.text(Tag.CL_ORD_ID), pendingReport(order, request));
        } catch (Refusal refusal) {
            refuse(request, refusal);
        }
    }

    public void onReplace(FixMessage request) {
        if (isRepeat(request)) {
            return;
        }
        try {
            begin(request);
            boolean fast = ArcaRules.isFastReplace(request);
            require(!fast || request.has(Tag.ORDER_ID), "a fast replace needs OrderID (37)");
            VenueOrder order = namedOrder(request, fast);
            if (!order.cross().isEmpty()) {
                throw new Refusal(Refusal.Reason.TOO_LATE, "too late: a cross cannot be replaced");
            }
            Terms terms = product.terms(login, product.replacement(order, request));
            product.admit(login, terms);
            if (fast) {
                venue.market().replaceInPlace(order, request.text(Tag.CL_ORD_ID), terms);
            } else {
                venue.market().replace(order, request.text(Tag.CL_ORD_ID), terms, pendingReport(order, request));
            }
        } catch (Refusal refusal) {
            refuse(request, refusal);
        }
    }

    private Runnable pendingReport(VenueOrder order, FixMessage request) {
        return () -> login.reports().pending(order, request);
    }

    private void begin(FixMessage request) throws Refusal {
        login.trader().useId(request.text(Tag.CL_ORD_ID));
        ArcaRules.checkFresh(request, venue.now());
    }

    private VenueOrder namedOrder(FixMessage request, boolean fast) throws Refusal {
        requireTags(request, Tag.ORIG_CL_ORD_ID);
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
