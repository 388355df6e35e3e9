package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Text;

/** Ties each floor trade and each half of a paired allocation to its order, in whose chain of ids it has no place. */
public final class Tickets {
    private static final int REQUEST = 0;
    private static final int ORDER = 8;
    /** The floor trade before it on the same order. */
    private static final int EARLIER = 16;

    private static final int QUANTITY = 24;
    private static final int TRADE_ID = 32;
    /** The request for the other half of a pair. */
    private static final int TWIN = 40;

    private static final int LEG = 48;
    private static final int SIZE = 56;

    private final Arena arena;
    private final Requests requests;
    private final KeyIndex lastTrades;
    private final Text key = new Text();
    private final Text known = new Text();

    Tickets(Arena arena, Requests requests) {
        this.arena = arena;
        this.requests = requests;
        this.lastTrades = new KeyIndex(arena);
    }

    /** 0 if the request has no ticket, or is the null row. */
    public long order(long request) {
        return get(request, ORDER);
    }

    /** -1 on a single order. */
    public int leg(long request) {
        return (int) get(request, LEG);
    }

    /** Of a floor trade, it is empty until the fill. */
    public Text tradeId(long request, Text into) {
        return arena.getText(get(request, TRADE_ID), into);
    }

    /** The order's floor trade that has this trade id or, if that is empty, its only filled one. Otherwise 0. */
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

    /** Whether it is half of a pair whose other half the venue will never get, as after a crash between the two records. */
    public boolean isOrphan(long request) {
        if (!isHalf(request)) {
            return false;
        }
        long twin = twin(request);
        return twin == 0 || !(requests.state(twin) == RequestState.SENT || requests.isAnswered(twin));
    }

    boolean isHalf(long request) {
        return order(request) != 0 && requests.type(request) == RequestType.ALLOCATION;
    }

    /** 0 if there is none. */
    long twin(long request) {
        return get(request, TWIN);
    }

    /** The request whose id the OMS knows: of a pair, the first half. */
    public long lead(long request) {
        return twin(request) == 0 ? request : Math.min(request, twin(request));
    }

    long unanswered(long order, int leg) {
        long sum = 0;
        for (long row = lastTrades.get(key(order)); row != 0; row = arena.getLong(row + EARLIER)) {
            if (arena.getLong(row + LEG) == leg
                    && requests.state(arena.getLong(row + REQUEST)).isPending()) {
                sum += arena.getLong(row + QUANTITY);
            }
        }
        return sum;
    }

    /** The contracts of the floor trades that are in this state. */
    long total(long order, int leg, RequestState state) {
        long sum = 0;
        for (long row = lastTrades.get(key(order)); row != 0; row = arena.getLong(row + EARLIER)) {
            if (arena.getLong(row + LEG) == leg && requests.state(arena.getLong(row + REQUEST)) == state) {
                sum += arena.getLong(row + QUANTITY);
            }
        }
        return sum;
    }

    /** The first floor trade that awaits its answer, or else one in doubt, or 0. A leg or quantity below zero matches any. */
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
    }

    void addSecondHalf(long request, long first) {
        long row = add(request, order(first), leg(first));
        arena.putLong(row + TRADE_ID, get(first, TRADE_ID));
        arena.putLong(row + TWIN, first);
        arena.putLong(requests.ticket(first) + TWIN, request);
    }

    void setTradeId(long request, Text tradeId) {
        arena.putLong(requests.ticket(request) + TRADE_ID, arena.addText(tradeId.bytes(), 0, tradeId.length()));
    }

    private long add(long request, long order, int leg) {
        long row = arena.allocate(SIZE);
        arena.putLong(row + REQUEST, request);
        arena.putLong(row + ORDER, order);
        arena.putLong(row + LEG, leg);
        requests.setTicket(request, row);
        return row;
    }

    private long get(long request, int column) {
        long row = request == 0 ? 0 : requests.ticket(request);
        return row == 0 ? 0 : arena.getLong(row + column);
    }

    private Text key(long order) {
        return key.clear().appendNumber(order, 32, 0);
    }
}
