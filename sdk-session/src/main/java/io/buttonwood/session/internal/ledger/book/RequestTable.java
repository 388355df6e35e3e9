package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.KeyIndex;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;

/** The table of requests: a row for each that has an id. */
public final class RequestTable {
    private static final int ORDER = 0;
    private static final int PREVIOUS = 8;
    private static final int ID = 16;
    private static final int TERMS = 24;
    private static final int TIME = 32;
    private static final int JOURNAL_INDEX = 40;
    private static final int CONNECTION = 48;
    private static final int TYPE = 52;
    private static final int STATE = 53;
    private static final int RESENT = 54;
    private static final int EXPECTS_NO_ACK = 55;
    private static final int EFFECTIVE_ID = 56;
    private static final int NEXT_IN_MESSAGE = 64;
    private static final int OTHER_HALF = 72;
    private static final int UNIT_VALUE = 80;
    private static final int QUANTITY = 88;
    private static final int BASIS = 96;
    private static final int SIZE = 104;

    private final Arena arena;
    private final KeyIndex byId;

    RequestTable(Arena arena) {
        this.arena = arena;
        this.byId = new KeyIndex(arena);
    }

    /** Adds a request. It starts as DONE, the state that counts for nothing on its order. */
    long add(RequestType type, Text id, Frame terms) {
        long request = arena.allocate(SIZE);
        arena.putByte(request + TYPE, type.ordinal());
        setState(request, RequestState.DONE);
        arena.putLong(request + ID, byId.put(id, request));
        arena.putLong(request + EFFECTIVE_ID, arena.getLong(request + ID));
        if (terms.length() > 0) {
            arena.putLong(request + TERMS, arena.addText(terms.bytes(), terms.offset(), terms.length()));
        }
        return request;
    }

    void attach(long request, long order, long previous) {
        arena.putLong(request + ORDER, order);
        arena.putLong(request + PREVIOUS, previous);
    }

    public void sent(long request, long time, long journalIndex, int connection) {
        arena.putLong(request + TIME, time);
        arena.putLong(request + JOURNAL_INDEX, journalIndex);
        arena.putInt(request + CONNECTION, connection);
    }

    public void resent(long request, int connection) {
        arena.putInt(request + CONNECTION, connection);
        arena.putByte(request + RESENT, 1);
    }

    /** Returns the request with this id, or 0. */
    public long find(Text id) {
        return id.isEmpty() ? 0 : byId.get(id);
    }

    /** Returns the request's order, or 0 if it belongs to none. */
    public long order(long request) {
        return arena.getLong(request + ORDER);
    }

    /** Returns the request before it on the same order, or 0. */
    public long previous(long request) {
        return arena.getLong(request + PREVIOUS);
    }

    /** Returns the request whose id a cancel or replace named. It is 0 for one sent on an earlier day. */
    long basis(long request) {
        return arena.getLong(request + BASIS);
    }

    void setBasis(long request, long basis) {
        arena.putLong(request + BASIS, basis);
    }

    /** Returns the request's own id, or empty for the null row. */
    public Text id(long request, Text into) {
        return arena.getText(request == 0 ? 0 : arena.getLong(request + ID), into);
    }

    /** Returns the id by which the venue knows the order once this request is applied. */
    public Text effectiveId(long request, Text into) {
        return arena.getText(arena.getLong(request + EFFECTIVE_ID), into);
    }

    /** Returns whether the order keeps an earlier id, where it would usually take this request's. */
    public boolean keepsOrderId(long request) {
        return arena.getLong(request + EFFECTIVE_ID) != arena.getLong(request + ID);
    }

    void inheritId(long request, long earlier) {
        arena.putLong(request + EFFECTIVE_ID, arena.getLong(earlier + EFFECTIVE_ID));
    }

    public void setEffectiveId(long request, Text id) {
        arena.putLong(request + EFFECTIVE_ID, arena.addText(id.bytes(), 0, id.length()));
    }

    /** Returns what one unit of the order is worth on this request's terms, as a price in dollars. */
    public long unitValue(long request) {
        return arena.getLong(request + UNIT_VALUE);
    }

    public void setUnitValue(long request, long value) {
        arena.putLong(request + UNIT_VALUE, value);
    }

    /** Returns the quantity that a replace would give its order. */
    long quantity(long request) {
        return arena.getLong(request + QUANTITY);
    }

    void setQuantity(long request, long quantity) {
        arena.putLong(request + QUANTITY, quantity);
    }

    /** Returns the next request that went in the same message, or 0. A cross's own id leads to its first side. */
    public long nextInMessage(long request) {
        return arena.getLong(request + NEXT_IN_MESSAGE);
    }

    void setNextInMessage(long request, long next) {
        arena.putLong(request + NEXT_IN_MESSAGE, next);
    }

    /** Returns whether the request is one of two messages that the venue takes only together. The null row is not. */
    public boolean isHalfOfPair(long request) {
        return request != 0 && arena.getLong(request + OTHER_HALF) != 0;
    }

    /** Returns the other half of the request's pair, or 0 if it is in no pair or the other half was never journaled. */
    public long otherHalf(long request) {
        long other = request == 0 ? 0 : arena.getLong(request + OTHER_HALF);
        return other == request ? 0 : other;
    }

    /** Returns the request whose id the OMS knows: the first half of a pair, and otherwise the request itself. */
    public long firstHalf(long request) {
        return otherHalf(request) == 0 ? request : Math.min(request, otherHalf(request));
    }

    /** Joins the halves of a pair. Until there is a second, the first is joined to itself. */
    public void pair(long first, long second) {
        arena.putLong(first + OTHER_HALF, second);
        arena.putLong(second + OTHER_HALF, first);
    }

    public Text terms(long request, Text into) {
        return arena.getText(arena.getLong(request + TERMS), into);
    }

    /** Returns when it was first sent, in epoch nanoseconds. */
    public long time(long request) {
        return arena.getLong(request + TIME);
    }

    public long journalIndex(long request) {
        return arena.getLong(request + JOURNAL_INDEX);
    }

    /** Returns the session's count of logons when the request was last written. */
    public int connection(long request) {
        return arena.getInt(request + CONNECTION);
    }

    public boolean wasResent(long request) {
        return arena.getByte(request + RESENT) != 0;
    }

    void setExpectsNoAck(long request, boolean expectsNoAck) {
        arena.putByte(request + EXPECTS_NO_ACK, expectsNoAck ? 1 : 0);
    }

    boolean expectsNoAck(long request) {
        return arena.getByte(request + EXPECTS_NO_ACK) != 0;
    }

    public boolean awaitsAnswer(long request) {
        return state(request).isPending() && !(expectsNoAck(request) && state(request) == RequestState.SENT);
    }

    /** Returns whether the venue has said anything of the request. False for the null row. */
    public boolean isAnswered(long request) {
        return request != 0
                && (state(request) == RequestState.DONE
                        || state(request) == RequestState.REJECTED
                        || state(request) == RequestState.ACKNOWLEDGED);
    }

    public RequestType type(long request) {
        return RequestType.at(arena.getByte(request + TYPE));
    }

    public RequestState state(long request) {
        return RequestState.at(arena.getByte(request + STATE));
    }

    /** Sets the state. Only {@link OrderBook#move} may call it, as that keeps the order's counts in step. */
    void setState(long request, RequestState state) {
        arena.putByte(request + STATE, state.ordinal());
    }
}
