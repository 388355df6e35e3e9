package io.buttonwood.api;

/**
 * Divides one trade of an order among those who clear it. It changes neither the order nor a position. The answer is
 * {@link RequestAccepted} or {@link RequestRejected}.
 *
 * <p>An open outcry trade is allocated in pairs: two shares of the same quantity, the first on the order's side unless
 * {@link #side} says otherwise. At least one is the broker's own, and each has its {@link AllocationUpdated} events.
 */
public final class Allocation extends Request {
    /** Who gets one share of a pair. */
    public enum Party {
        SELF,
        MARKET_MAKER,
        FLOOR_BROKER,
        /** Someone who is named afterwards, at the venue. */
        NAMES_LATER
    }

    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.ORIGINAL_CLIENT_ORDER_ID,
            Field.TRADE_ID,
            Field.LEG_ID,
            Field.ALLOCATIONS);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public Allocation() {
        super(FIELDS);
    }

    /** Sets the session to send on. Left out, it is the session of the order named. */
    public Allocation session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets this request's own id, which must be unused. If it is left out or empty, one is generated. */
    public Allocation clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Names the order, the trade and the leg of this fill. */
    public Allocation of(Fill fill) {
        return originalClientOrderId(fill.order().clientOrderId())
                .tradeId(fill.tradeId())
                .legId(fill.legId());
    }

    /** Names the order, by its first id or that of any replace, or else names the {@link FloorTrade}. */
    public Allocation originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    /**
     * Names the trade by its {@link Fill#tradeId()}, which is not the fill's exec id. For a floor trade the router
     * supplies it, unless the request names an order that has several.
     */
    public Allocation tradeId(CharSequence tradeId) {
        fields().setText(Field.TRADE_ID, tradeId);
        return this;
    }

    /** Returns the trade's id, or empty if it is not set. */
    public CharSequence tradeId() {
        return fields().text(Field.TRADE_ID);
    }

    /** Sets the id of the leg that traded. It is required on a complex order. */
    public Allocation legId(CharSequence legId) {
        fields().setText(Field.LEG_ID, legId);
        return this;
    }

    /** Returns the id of the leg that traded, or empty if it is not set. */
    public CharSequence legId() {
        return fields().text(Field.LEG_ID);
    }

    /** Adds a share of the trade. */
    public Allocation add(long quantity, Capacity capacity, OpenClose openClose) {
        int row = allocations().add();
        allocations().setNumber(row, Field.QUANTITY, quantity);
        allocations().setNumber(row, Field.CAPACITY, capacity.ordinal());
        allocations().setNumber(row, Field.OPEN_CLOSE, openClose.ordinal());
        return this;
    }

    /** Adds a share for a market maker, by id, or another floor broker, by badge. It is pending until they agree. */
    public Allocation addThirdParty(long quantity, Party party, CharSequence contraId) {
        int row = allocations().add();
        allocations().setNumber(row, Field.QUANTITY, quantity);
        allocations().setNumber(row, Field.PARTY, party.ordinal());
        return onLast(Field.CONTRA_ID, contraId);
    }

    /** Adds a share for someone who is named afterwards, at the venue. */
    public Allocation addNamesLater(long quantity) {
        return addThirdParty(quantity, Party.NAMES_LATER, "");
    }

    /** Sets whether the share just added bought or sold. It applies only to a pair. */
    public Allocation side(Side side) {
        allocations().setNumber(allocations().size() - 1, Field.SIDE, side.ordinal());
        return this;
    }

    /** Sets the account of the share just added. It applies only to a pair. */
    public Allocation account(CharSequence account) {
        return onLast(Field.ACCOUNT, account);
    }

    /** Sets the clearing number of the share just added, if not the firm's own. It applies only to a pair. */
    public Allocation clearingAccount(CharSequence clearingAccount) {
        return onLast(Field.CLEARING_ACCOUNT, clearingAccount);
    }

    /** Sets the id, agreed with the venue, that caps a strategy's fees on the share just added in a pair. */
    public Allocation strategyId(CharSequence strategyId) {
        return onLast(Field.STRATEGY_ID, strategyId);
    }

    /** Sets the member that clears the share just added. */
    public Allocation clearingFirm(CharSequence clearingFirm) {
        return onLast(Field.CLEARING_FIRM, clearingFirm);
    }

    /** Sets free text for the clearing house, on the share just added. */
    public Allocation clearingData(CharSequence clearingData) {
        return onLast(Field.CLEARING_DATA, clearingData);
    }

    /** Sets the market maker who gets the share just added. */
    public Allocation marketMakerId(CharSequence marketMakerId) {
        return onLast(Field.MARKET_MAKER_ID, marketMakerId);
    }

    /** Returns the shares, in the order added. */
    public Rows allocations() {
        return fields().rows(Field.ALLOCATIONS);
    }

    /** Returns the sum of the shares. */
    public long quantity() {
        long sum = 0;
        for (int row = 0; row < allocations().size(); row++) {
            sum += Math.max(0, allocations().number(row, Field.QUANTITY));
        }
        return sum;
    }

    @Override
    public Allocation clear() {
        fields().clear();
        return this;
    }

    private Allocation onLast(Field column, CharSequence value) {
        allocations().setText(allocations().size() - 1, column, value);
        return this;
    }
}
