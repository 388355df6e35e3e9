package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Count;

/** Says which of an order's requests a cancel or replace builds on, while some are pending, lost or in doubt. */
public final class ReplaceChains {
    private final OrderTable orders;
    private final RequestTable requests;

    ReplaceChains(OrderTable orders, RequestTable requests) {
        this.orders = orders;
        this.requests = requests;
    }

    /** Returns the last replace that may yet take effect, or else the request that is in force. */
    public long latestRequest(long order) {
        long current = orders.get(order, Column.CURRENT_REQUEST);
        if (orders.count(order, Count.PENDING_REPLACES) > 0) {
            for (long request = orders.get(order, Column.LAST_REQUEST);
                    request > current;
                    request = requests.previous(request)) {
                if (requests.type(request) == RequestType.CANCEL_REPLACE
                        && requests.state(request).isPending()
                        && requests.state(request) != RequestState.WITHHELD) {
                    return request;
                }
            }
        }
        return current;
    }

    /**
     * Returns the request whose id a new cancel is to name. A replace in doubt may have renamed the order, so each
     * rejected cancel moves on to another id.
     */
    public long requestToCancel(long order) {
        long latest = latestRequest(order);
        long last = orders.get(order, Column.LAST_REQUEST);
        if (latest != orders.get(order, Column.CURRENT_REQUEST)
                || requests.type(last) != RequestType.CANCEL
                || requests.state(last) != RequestState.REJECTED) {
            return latest;
        }
        long tried = requests.basis(last) > latest ? requests.basis(last) : last;
        for (long request = requests.previous(tried); request > latest; request = requests.previous(request)) {
            if (requests.type(request) == RequestType.CANCEL_REPLACE
                    && requests.state(request) == RequestState.IN_DOUBT) {
                return request;
            }
        }
        return latest;
    }

    /** Whether a cancel names its order by the id of a replace that the venue never got. */
    public boolean namesUndelivered(long cancel) {
        long basis = requests.basis(cancel);
        while (basis != 0 && requests.keepsOrderId(basis)) {
            basis = requests.basis(basis);
        }
        return basis != 0
                && requests.type(basis) == RequestType.CANCEL_REPLACE
                && (requests.state(basis) == RequestState.WITHHELD
                        || requests.state(basis) == RequestState.NOT_DELIVERED);
    }

    /** Returns whether the order or replace before this replace was withheld, or is in doubt. */
    public boolean buildsOnWithheld(long request) {
        if (requests.type(request) != RequestType.CANCEL_REPLACE) {
            return false;
        }
        long before = requests.previous(request);
        while (requests.type(before) == RequestType.CANCEL) {
            before = requests.previous(before);
        }
        return switch (requests.state(before)) {
            case WITHHELD, UNSURE, IN_DOUBT, NOT_DELIVERED -> true;
            case SENT, ACKNOWLEDGED, REJECTED, DONE -> false;
        };
    }

    /** Gives a replace its order's current id, if it had inherited the id of an earlier replace that then failed. */
    public void dropFailedId(long replace) {
        long naming = replace;
        while (naming != 0 && requests.keepsOrderId(naming)) {
            naming = requests.basis(naming);
        }
        if (naming == 0 || naming == replace) {
            return;
        }
        RequestState state = requests.state(naming);
        if (state == RequestState.REJECTED || state == RequestState.NOT_DELIVERED || state == RequestState.WITHHELD) {
            requests.inheritId(replace, orders.get(requests.order(replace), Column.CURRENT_REQUEST));
        }
    }
}
