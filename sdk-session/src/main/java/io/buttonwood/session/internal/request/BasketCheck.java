package io.buttonwood.session.internal.request;

import io.buttonwood.api.Field;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.query.Query;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks a list of requests, a few in each step. Real requests may be sent between the steps. */
public final class BasketCheck implements Query<Map<Integer, InvalidRequestException>> {
    private final Iterator<? extends Request> requests;
    private final RequestPipeline pipeline;
    private final Basket basket = new Basket(new HashMap<>(), new HashMap<>());
    private final Map<Integer, InvalidRequestException> faults = new TreeMap<>();
    private int index;

    public BasketCheck(List<? extends Request> requests, RequestPipeline pipeline) {
        this.requests = requests.iterator();
        this.pipeline = pipeline;
    }

    @Override
    public boolean step() {
        pipeline.requireIdle();
        for (int rows = 0; rows < ROWS_PER_STEP && requests.hasNext(); index++) {
            Request request = requests.next();
            rows += rowsOf(request);
            try {
                pipeline.check(request, basket);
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

    private static int rowsOf(Request request) {
        int rows = 1;
        for (Field field = request.fields().first();
                field != null;
                field = request.fields().after(field)) {
            rows += field.kind() == Field.Kind.ROWS
                    ? request.fields().rows(field).size()
                    : 0;
        }
        return rows;
    }
}
