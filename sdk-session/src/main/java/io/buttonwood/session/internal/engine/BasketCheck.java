package io.buttonwood.session.internal.engine;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.ledger.Query;
import io.buttonwood.session.internal.ledger.Underlying;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks a list of requests, a few in each step. What each would do is kept here, as real ones may be sent in between. */
final class BasketCheck implements Query<Map<Integer, InvalidRequestException>> {
    private final Iterator<? extends Request> requests;
    private final Desk desk;
    private final Map<String, Draft.Planned> orders = new HashMap<>();
    private final Map<Underlying, Long> quoteIds = new HashMap<>();
    private final Map<Integer, InvalidRequestException> faults = new TreeMap<>();
    private int index;

    BasketCheck(List<? extends Request> requests, Desk desk) {
        this.requests = requests.iterator();
        this.desk = desk;
    }

    @Override
    public boolean step() {
        desk.requireIdle();
        for (int rows = 0; rows < ROWS_PER_STEP && requests.hasNext(); index++) {
            Request request = requests.next();
            rows += request instanceof BulkQuote quote ? 1 + quote.size() : 1;
            try {
                desk.check(request, orders, quoteIds);
            } catch (InvalidRequestException e) {
                faults.put(index, e);
            }
        }
        return !requests.hasNext();
    }

    @Override
    public Map<Integer, InvalidRequestException> answer() {
        return faults;
    }
}
