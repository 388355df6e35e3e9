package io.buttonwood.session.internal.ledger.floor;

import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.book.RequestTable;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.KeyIndex;
import io.buttonwood.session.spi.Text;
import java.util.function.Predicate;

/**
 * Ties each floor trade, and each half of a paired allocation, to its order. Neither is in that order's chain of ids.
 */
public final class FloorRequestTable {
    private static final int REQUEST = 0;
    private static final int ORDER = 8;
    /** The floor trade before it on the same order. */
    private static final int EARLIER = 16;

    private static final int QUANTITY = 24;
    private static final int TRADE_ID = 32;

    private static final int LEG = 40;
    private static final int SIZE = 48;

    private final Arena arena;
    private final RequestTable requests;
    private final KeyIndex lastTrades;
    private final KeyIndex byRequest;
    private final Text key = new Text();
    private final Text known = new Text();
    private boolean hasPairs;

    FloorRequestTable(Arena arena, RequestTable requests) {
        this.arena = arena;
        this.requests = requests;
        this.lastTrades = new KeyIndex(arena);
        this.byRequest = new KeyIndex(arena);
    }

    /** Returns whether this is the id of half of a paired allocation. It needs no look-up on a day that has none. */
    boolean isHalfOfPair(Text id) {
        return hasPairs && requests.isHalfOfPair(requests.find(id));
    }

    /** Returns the order of a floor trade or paired allocation, or 0 for any other request. */
    public long order(long request) {
        return get(request, ORDER);
    }

    /** Returns the index of the request's leg, which is -1 on a single order. */
    public int leg(long request) {
        return (int) get(request, LEG);
    }

    /** Returns the request's trade id. A floor trade has none until it is filled. */
    public Text tradeId(long request, Text into) {
        return arena.getText(get(request, TRADE_ID), into);
    }

    /** Returns the order's floor trade with this trade id or, if the id is empty, its only filled one. Otherwise 0. */
    public long findTrade(long order, CharSequence tradeId) {
        long found = 0;
        for (long row = lastTrades.get(key(order)); row != 0; row = arena.getLong(row + EARLIER)) {
            arena.getText(arena.getLong(row + TRADE_ID), known);
            if (!known.isEmpty() && (tradeId.isEmpty() || CharSequence.compare(known, tradeId) == 0)) {
                if (found != 0) {
                    return 0;
                }
                found = arena.getLong(row + REQUEST);
            }
        }
        return found;
    }

    /** Returns the contracts in those of a leg's floor trades that are in such a state. */
    long tradeQuantity(long order, int leg, Predicate<RequestState> inState) {
        long sum = 0;
        for (long row = lastTrades.get(key(order)); row != 0; row = arena.getLong(row + EARLIER)) {
            if (arena.getLong(row + LEG) == leg && inState.test(requests.state(arena.getLong(row + REQUEST)))) {
                sum += arena.getLong(row + QUANTITY);
            }
        }
        return sum;
    }

    /**
     * Returns the oldest floor trade that awaits its answer, or else the oldest in doubt, or 0. A leg or quantity below
     * zero matches any.
     */
    long oldestUnanswered(long order, int leg, long quantity) {
        long oldest = 0;
        long doubted = 0;
        for (long row = lastTrades.get(key(order)); row != 0; row = arena.getLong(row + EARLIER)) {
            if ((leg < 0 || arena.getLong(row + LEG) == leg)
                    && (quantity < 0 || arena.getLong(row + QUANTITY) == quantity)) {
                long request = arena.getLong(row + REQUEST);
                oldest = requests.state(request).isPending() ? request : oldest;
                doubted = requests.state(request) == RequestState.IN_DOUBT ? request : doubted;
            }
        }
        return oldest != 0 ? oldest : doubted;
    }

    void addTrade(long request, long order, int leg, long quantity) {
        long row = add(request, order, leg);
        arena.putLong(row + QUANTITY, quantity);
        arena.putLong(row + EARLIER, lastTrades.get(key(order)));
        lastTrades.put(key, row);
    }

    void addFirstHalf(long request, long order, int leg, CharSequence tradeId) {
        add(request, order, leg);
        setTradeId(request, known.set(tradeId));
        requests.pair(request, request);
        hasPairs = true;
    }

    void addSecondHalf(long request, long first) {
        long row = add(request, order(first), leg(first));
        arena.putLong(row + TRADE_ID, get(first, TRADE_ID));
        requests.pair(first, request);
    }

    void setTradeId(long request, Text tradeId) {
        arena.putLong(byRequest.get(key(request)) + TRADE_ID, arena.addText(tradeId.bytes(), 0, tradeId.length()));
    }

    private long add(long request, long order, int leg) {
        long row = arena.allocate(SIZE);
        arena.putLong(row + REQUEST, request);
        arena.putLong(row + ORDER, order);
        arena.putLong(row + LEG, leg);
        byRequest.put(key(request), row);
        return row;
    }

    private long get(long request, int column) {
        long row = byRequest.get(key(request));
        return row == 0 ? 0 : arena.getLong(row + column);
    }

    private Text key(long row) {
        return key.clear().appendNumber(row, 32, 0);
    }
}
