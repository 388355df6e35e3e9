package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;

/** The table of requests: a row for each that has an id. */
public final class Requests {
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
    private static final int UNACKNOWLEDGED = 55;
    private static final int NAME = 56;
    private static final int PARTNER = 64;
    private static final int TICKET = 72;
    private static final int UNIT_VALUE = 80;
    private static final int QUANTITY = 88;
    private static final int BASIS = 96;
    private static final int SIZE = 104;

    private final Arena arena;
    private final KeyIndex byId;

    Requests(Arena arena) {
        this.arena = arena;
        this.byId = new KeyIndex(arena);
    }

    /** The row starts as DONE, the state that counts for nothing on its order. */
    long add(RequestType type, Text id, Frame terms) {
        long request = arena.allocate(SIZE);
        arena.putByte(request + TYPE, type.ordinal());
        setState(request, RequestState.DONE);
        arena.putLong(request + ID, byId.put(id, request));
        arena.putLong(request + NAME, arena.getLong(request + ID));
        if (terms.length() > 0) {
            arena.putLong(request + TERMS, arena.addText(terms.bytes(), terms.offset(), terms.length()));
        }
        return request;
    }

    void attach(long request, long order, long previous) {
        arena.putLong(request + ORDER, order);
        arena.putLong(request + PREVIOUS, previous);
    }

    void sent(long request, long time, long journalIndex, int connection) {
        arena.putLong(request + TIME, time);
        arena.putLong(request + JOURNAL_INDEX, journalIndex);
        arena.putInt(request + CONNECTION, connection);
    }

    void resent(long request, int connection) {
        arena.putInt(request + CONNECTION, connection);
        arena.putByte(request + RESENT, 1);
    }

    /** 0 if the id is unused. */
    public long find(Text id) {
        return id.isEmpty() ? 0 : byId.get(id);
    }

    /** 0 if it belongs to no order. */
    public long order(long request) {
        return arena.getLong(request + ORDER);
    }

    /** The request before it on the same order, or 0. */
    long previous(long request) {
        return arena.getLong(request + PREVIOUS);
    }

    /** Of a cancel or replace sent today: the request whose id it named. */
    long basis(long request) {
        return arena.getLong(request + BASIS);
    }

    void setBasis(long request, long basis) {
        arena.putLong(request + BASIS, basis);
    }

    /** Empty for the null row. */
    public Text id(long request, Text into) {
        return arena.getText(request == 0 ? 0 : arena.getLong(request + ID), into);
    }

    /** The id by which the venue knows the order once this request is applied. */
    public Text name(long request, Text into) {
        return arena.getText(arena.getLong(request + NAME), into);
    }

    /** Whether the order will go by an id other than this request's own. */
    boolean keepsName(long request) {
        return arena.getLong(request + NAME) != arena.getLong(request + ID);
    }

    void keepName(long request, long earlier) {
        arena.putLong(request + NAME, arena.getLong(earlier + NAME));
    }

    void setName(long request, Text name) {
        arena.putLong(request + NAME, arena.addText(name.bytes(), 0, name.length()));
    }

    /** See {@link Valuation}. */
    long unitValue(long request) {
        return arena.getLong(request + UNIT_VALUE);
    }

    void setUnitValue(long request, long value) {
        arena.putLong(request + UNIT_VALUE, value);
    }

    /** Of a replace: the order's, once it is applied. */
    long quantity(long request) {
        return arena.getLong(request + QUANTITY);
    }

    void setQuantity(long request, long quantity) {
        arena.putLong(request + QUANTITY, quantity);
    }

    /** The next request that went in the same message, or 0. */
    public long partner(long request) {
        return arena.getLong(request + PARTNER);
    }

    void setPartner(long request, long partner) {
        arena.putLong(request + PARTNER, partner);
    }

    /** Its row in {@link Tickets}, or 0. */
    long ticket(long request) {
        return arena.getLong(request + TICKET);
    }

    void setTicket(long request, long ticket) {
        arena.putLong(request + TICKET, ticket);
    }

    Text terms(long request, Text into) {
        return arena.getText(arena.getLong(request + TERMS), into);
    }

    /** When it was first sent. */
    public long time(long request) {
        return arena.getLong(request + TIME);
    }

    public long journalIndex(long request) {
        return arena.getLong(request + JOURNAL_INDEX);
    }

    /** The connection on which it was last written. */
    public int connection(long request) {
        return arena.getInt(request + CONNECTION);
    }

    public boolean wasResent(long request) {
        return arena.getByte(request + RESENT) != 0;
    }

    void setUnacknowledged(long request, boolean unacknowledged) {
        arena.putByte(request + UNACKNOWLEDGED, unacknowledged ? 1 : 0);
    }

    boolean isUnacknowledged(long request) {
        return arena.getByte(request + UNACKNOWLEDGED) != 0;
    }

    boolean awaitsAnswer(long request) {
        return state(request).isPending() && !(isUnacknowledged(request) && state(request) == RequestState.SENT);
    }

    /** False for the null row. */
    boolean isAnswered(long request) {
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

    /** Only for {@link Book#move}, which keeps the order's counts in step. */
    void setState(long request, RequestState state) {
        arena.putByte(request + STATE, state.ordinal());
    }
}
