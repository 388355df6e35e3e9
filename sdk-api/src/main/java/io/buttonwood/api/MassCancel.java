package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/**
 * Cancels many orders with one message, or blocks new ones. Venues offer only some combinations, and a dialect refuses
 * the rest: none is widened or narrowed. Each order's own {@link Cancelled} follows.
 */
public final class MassCancel extends Request {
    /** Whether to cancel open orders, block new ones, do both, or lift a block. */
    public enum Action {
        CANCEL,
        CANCEL_AND_BLOCK,
        BLOCK,
        UNBLOCK
    }

    /** Whose orders the request covers. */
    public enum Scope {
        /** Those sent on this session. */
        SESSION,
        /** Those of the session's firm, from any session. */
        FIRM
    }

    /** Which kinds of order the request covers. */
    public enum Selection {
        ALL,
        ALL_BUT_CLOSING,
        /** All but those for the opening and closing auctions. */
        ALL_BUT_AUCTION,
        AUCTION,
        DAY,
        /** All but good-till-cancel, good-till-cross and all-or-none orders. */
        ALL_BUT_GTC_GTX_AON,
        /** All but good-till-cancel, immediate-or-cancel, open outcry and local market makers' orders. */
        ALL_BUT_GTC,
        /** Of {@link #ALL_BUT_GTC}, the orders with no legs. */
        SINGLE_BUT_GTC,
        /** Of {@link #ALL_BUT_GTC}, the complex orders. */
        COMPLEX_BUT_GTC,
        /** Those that the venue has passed to another market at their request. */
        DIRECTED
    }

    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.ACTION,
            Field.SCOPE,
            Field.SELECTION,
            Field.UNDERLYING,
            Field.INSTRUMENT,
            Field.SIDE,
            Field.TRADER,
            Field.MARKET_MAKER_ID);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public MassCancel() {
        super(FIELDS);
    }

    /** Sets the session to send on. It is optional if a route matches, or only one session takes such requests. */
    public MassCancel session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets this request's own id, which must be unused. If it is left out or empty, one is generated. */
    public MassCancel clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Sets what to do. Left out, it is {@link Action#CANCEL}. */
    public MassCancel action(Action action) {
        fields().setNumber(Field.ACTION, action.ordinal());
        return this;
    }

    /** Returns what to do, which is {@link Action#CANCEL} unless it was set. */
    public Action action() {
        return fields().choice(Field.ACTION) instanceof Action given ? given : Action.CANCEL;
    }

    /** Sets whose orders the request covers. It is required. */
    public MassCancel scope(Scope scope) {
        fields().setNumber(Field.SCOPE, scope.ordinal());
        return this;
    }

    /** Returns whose orders the request covers, or null if it is not set. */
    public @Nullable Scope scope() {
        return (Scope) fields().choice(Field.SCOPE);
    }

    /** Sets which kinds of order the request covers. Left out, it is {@link Selection#ALL}. */
    public MassCancel selection(Selection selection) {
        fields().setNumber(Field.SELECTION, selection.ordinal());
        return this;
    }

    /** Returns which kinds of order the request covers, which is {@link Selection#ALL} unless it was set. */
    public Selection selection() {
        return fields().choice(Field.SELECTION) instanceof Selection given ? given : Selection.ALL;
    }

    /** Limits the request to the orders in this instrument. */
    public MassCancel instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

    /** Returns the instrument that the request is limited to, or null if there is none. */
    public @Nullable Instrument instrument() {
        return fields().instrument();
    }

    /** Limits the request to the orders on this side. */
    public MassCancel side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return this;
    }

    /** Returns the side that the request is limited to, or null if there is none. */
    public @Nullable Side side() {
        return (Side) fields().choice(Field.SIDE);
    }

    /** Limits the request to the options on this underlying, named by the venue's symbol for it. */
    public MassCancel underlying(CharSequence underlying) {
        fields().setText(Field.UNDERLYING, underlying);
        return this;
    }

    /** Returns the underlying that the request is limited to, or empty if there is none. */
    public CharSequence underlying() {
        return fields().text(Field.UNDERLYING);
    }

    /** Limits the request to the orders of this desk or person. */
    public MassCancel trader(CharSequence trader) {
        fields().setText(Field.TRADER, trader);
        return this;
    }

    /** Limits the request to the orders that are this market maker's quotes. */
    public MassCancel marketMakerId(CharSequence marketMakerId) {
        fields().setText(Field.MARKET_MAKER_ID, marketMakerId);
        return this;
    }

    @Override
    public MassCancel clear() {
        fields().clear();
        return this;
    }
}
