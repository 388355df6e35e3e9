package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/**
 * Cancels many orders with one message, or blocks new ones. Venues offer only some combinations, and a dialect refuses
 * the rest: none is widened or narrowed. Each order's own {@link Cancelled} follows.
 */
public final class MassCancel extends Request {
    /** What to do. */
    public enum Action {
        CANCEL,
        CANCEL_AND_BLOCK,
        BLOCK,
        UNBLOCK
    }

    /** Whose orders. */
    public enum Scope {
        /** Those sent on this session. */
        SESSION,
        /** Those of the session's firm, from any session. */
        FIRM
    }

    /** Which orders. */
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

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public MassCancel() {
        super(FIELDS);
    }

    /** The session to send on. Optional where routes or the type of request leave no doubt. */
    public MassCancel session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** This request's own id, which must be unused. Left out or empty, one is generated. */
    public MassCancel clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** {@link Action#CANCEL} if left out. */
    public MassCancel action(Action action) {
        fields().setNumber(Field.ACTION, action.ordinal());
        return this;
    }

    public Action action() {
        return fields().choice(Field.ACTION) instanceof Action given ? given : Action.CANCEL;
    }

    /** Required. */
    public MassCancel scope(Scope scope) {
        fields().setNumber(Field.SCOPE, scope.ordinal());
        return this;
    }

    public @Nullable Scope scope() {
        return (Scope) fields().choice(Field.SCOPE);
    }

    /** {@link Selection#ALL} if left out. */
    public MassCancel selection(Selection selection) {
        fields().setNumber(Field.SELECTION, selection.ordinal());
        return this;
    }

    public Selection selection() {
        return fields().choice(Field.SELECTION) instanceof Selection given ? given : Selection.ALL;
    }

    /** Only the orders in this instrument. */
    public MassCancel instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

    public @Nullable Instrument instrument() {
        return fields().instrument();
    }

    /** Only the orders on this side. */
    public MassCancel side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return this;
    }

    public @Nullable Side side() {
        return (Side) fields().choice(Field.SIDE);
    }

    /** Only the options on this underlying, by the venue's symbol for it. */
    public MassCancel underlying(CharSequence underlying) {
        fields().setText(Field.UNDERLYING, underlying);
        return this;
    }

    public CharSequence underlying() {
        return fields().text(Field.UNDERLYING);
    }

    /** Only the orders of this desk or person. */
    public MassCancel trader(CharSequence trader) {
        fields().setText(Field.TRADER, trader);
        return this;
    }

    /** Only the orders that are this market maker's quotes. */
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
