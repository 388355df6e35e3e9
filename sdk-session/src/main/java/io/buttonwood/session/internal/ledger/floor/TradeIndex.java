package io.buttonwood.session.internal.ledger.floor;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.ledger.book.ExecutionTable;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.book.RequestTable;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.KeyIndex;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** Finds the day's fills by the market's trade id, with the allocations and FLEX price of each. */
public final class TradeIndex {
    private static final char FILL = 'F';
    private static final char EXEC_ID = 'E';
    private static final char ALLOCATION = 'A';
    private static final char FLEX_PRICE = 'P';
    private static final char FLOOR_FILL = 'D';

    private static final int REQUEST = 0;
    private static final int QUANTITY = 8;
    private static final int STRIKE = 8;
    private static final int EARLIER = 16;
    private static final int SIZE = 24;

    private final Arena arena;
    private final RequestTable requests;
    private final ExecutionTable executions;
    private final KeyIndex byKey;
    private final Text key = new Text();

    TradeIndex(Arena arena, RequestTable requests, ExecutionTable executions) {
        this.arena = arena;
        this.requests = requests;
        this.executions = executions;
        this.byKey = new KeyIndex(arena);
    }

    /** Returns the quantity of the trade that a request names: 0 after a bust, and absent if there is no such trade. */
    public long quantity(long order, Request naming) {
        long fill = byKey.get(key(FILL, order, naming));
        return fill == 0 ? Fields.ABSENT : executions.isBusted(fill) ? 0 : executions.quantity(fill);
    }

    /** Returns the price of the trade that a request names, which must exist. */
    public long price(long order, Request naming) {
        return executions.price(byKey.get(key(FILL, order, naming)));
    }

    /** Whether the trade has a FLEX price that the venue has taken, or may yet. */
    public boolean hasFlexPrice(long order, Request naming) {
        long row = byKey.get(key(FLEX_PRICE, order, naming));
        return row != 0 && counts(row);
    }

    /** Returns the strike in the FLEX price that the venue has accepted, or {@link Price#NONE}. */
    public long finalStrike(long order, Request naming) {
        long row = byKey.get(key(FLEX_PRICE, order, naming));
        return row != 0 && requests.state(arena.getLong(row + REQUEST)) == RequestState.DONE
                ? arena.getLong(row + STRIKE)
                : Price.NONE;
    }

    /** Whether the allocation names a fill by its exec id, where the fill has another trade id. */
    public boolean mistakesExecId(long order, Allocation allocation) {
        return quantity(order, allocation) == Fields.ABSENT && byKey.get(key(EXEC_ID, order, allocation)) != 0;
    }

    /** Returns how much of an allocation's trade is in earlier allocations that the venue has taken, or may yet. */
    public long allocated(long order, Allocation allocation) {
        long sum = 0;
        for (long row = byKey.get(key(ALLOCATION, order, allocation)); row != 0; row = arena.getLong(row + EARLIER)) {
            boolean inDoubt = requests.state(arena.getLong(row + REQUEST)) == RequestState.IN_DOUBT;
            sum += counts(row) || inDoubt ? arena.getLong(row + QUANTITY) : 0;
        }
        return sum;
    }

    void addFill(long order, CharSequence legId, Report report, long fill) {
        if (!report.tradeId.isEmpty()) {
            byKey.put(key(FILL, order, legId, report.tradeId), fill);
            byKey.put(key(EXEC_ID, order, legId, report.execId), fill);
            nameFloorFill(report, fill);
        }
    }

    void nameFloorFill(Report report, long fill) {
        if (report.onFloor && !report.tradeId.isEmpty()) {
            byKey.put(key(FLOOR_FILL, 0, "", report.tradeId), fill);
        }
    }

    /** Returns the fill of an order or leg that has this trade id, or 0. */
    long fill(long order, CharSequence legId, Text tradeId) {
        return byKey.get(key(FILL, order, legId, tradeId));
    }

    /** Returns the fill of the floor trade that has this trade id, or 0. */
    long floorFill(Text tradeId) {
        return byKey.get(key(FLOOR_FILL, 0, "", tradeId));
    }

    void addFlexPrice(long order, FlexPrice price, long request) {
        long row = arena.allocate(SIZE);
        arena.putLong(row + REQUEST, request);
        arena.putLong(row + STRIKE, price.strike());
        byKey.put(key(FLEX_PRICE, order, price), row);
    }

    void addAllocation(long order, Allocation allocation, long quantity, long request) {
        long row = arena.allocate(SIZE);
        arena.putLong(row + REQUEST, request);
        arena.putLong(row + QUANTITY, quantity);
        arena.putLong(row + EARLIER, byKey.get(key(ALLOCATION, order, allocation)));
        byKey.put(key, row);
    }

    private boolean counts(long row) {
        RequestState state = requests.state(arena.getLong(row + REQUEST));
        return state == RequestState.DONE || state.isPending();
    }

    private Text key(char kind, long order, Request naming) {
        return key(
                kind, order, naming.fields().text(Field.LEG_ID), naming.fields().text(Field.TRADE_ID));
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
