package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Fields;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** The day's fills by the market's trade id, and the allocations of each. */
public final class Trades {
    private static final char FILL = 'F';
    private static final char EXEC_ID = 'E';
    private static final char ALLOCATION = 'A';

    private static final int REQUEST = 0;
    private static final int QUANTITY = 8;
    private static final int EARLIER = 16;
    private static final int SIZE = 24;

    private final Arena arena;
    private final Requests requests;
    private final Executions executions;
    private final KeyIndex byKey;
    private final Text key = new Text();

    Trades(Arena arena, Requests requests, Executions executions) {
        this.arena = arena;
        this.requests = requests;
        this.executions = executions;
        this.byKey = new KeyIndex(arena);
    }

    /** 0 after a bust, and absent if no fill had this trade id. */
    public long quantity(long order, Allocation allocation) {
        long fill = byKey.get(key(FILL, order, allocation.legId(), allocation.tradeId()));
        return fill == 0 ? Fields.ABSENT : executions.isBusted(fill) ? 0 : executions.quantity(fill);
    }

    /** Whether the allocation names a fill by its exec id, where the fill has another trade id. */
    public boolean mistakesExecId(long order, Allocation allocation) {
        return quantity(order, allocation) == Fields.ABSENT
                && byKey.get(key(EXEC_ID, order, allocation.legId(), allocation.tradeId())) != 0;
    }

    /** The sum of the earlier allocations of this one's trade that the venue has taken, or may yet. */
    public long allocated(long order, Allocation allocation) {
        long sum = 0;
        for (long row = byKey.get(key(ALLOCATION, order, allocation.legId(), allocation.tradeId()));
                row != 0;
                row = arena.getLong(row + EARLIER)) {
            RequestState state = requests.state(arena.getLong(row + REQUEST));
            sum += state == RequestState.DONE || state.isPending() ? arena.getLong(row + QUANTITY) : 0;
        }
        return sum;
    }

    void addFill(long order, CharSequence legId, Report report, long fill) {
        if (!report.tradeId.isEmpty()) {
            byKey.put(key(FILL, order, legId, report.tradeId), fill);
            byKey.put(key(EXEC_ID, order, legId, report.execId), fill);
        }
    }

    void addAllocation(long order, Allocation allocation, long request) {
        long row = arena.allocate(SIZE);
        arena.putLong(row + REQUEST, request);
        arena.putLong(row + QUANTITY, allocation.quantity());
        arena.putLong(row + EARLIER, byKey.get(key(ALLOCATION, order, allocation.legId(), allocation.tradeId())));
        byKey.put(key, row);
    }

    private Text key(char kind, long order, CharSequence legId, CharSequence id) {
        return key.clear()
                .append(kind)
                .appendNumber(order, 32, 0)
                .append(' ')
                .append(legId)
                .append(' ')
                .append(id);
    }
}
