package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** The day's fills by the market's trade id, and the allocations and FLEX price of each. */
public final class Trades {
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
    public long quantity(long order, Request naming) {
        long fill = byKey.get(key(FILL, order, naming));
        return fill == 0 ? Fields.ABSENT : executions.isBusted(fill) ? 0 : executions.quantity(fill);
    }

    /** Of a trade whose {@link #quantity} is not absent. */
    public long price(long order, Request naming) {
        return executions.price(byKey.get(key(FILL, order, naming)));
    }

    /** Whether the trade has a FLEX price that the venue has taken, or may yet. */
    public boolean hasFlexPrice(long order, Request naming) {
        long row = byKey.get(key(FLEX_PRICE, order, naming));
        return row != 0 && counts(row);
    }

    /** The strike in the FLEX price that the venue has accepted, or {@link Price#NONE}. */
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

    /** The sum of the earlier allocations of this one's trade that the venue has taken, or may yet. */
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

    /** 0 if this leg, or with none this order, has no fill with this id. */
    long fill(long order, CharSequence legId, Text tradeId) {
        return byKey.get(key(FILL, order, legId, tradeId));
    }

    /** 0 if no floor trade has this id. */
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
