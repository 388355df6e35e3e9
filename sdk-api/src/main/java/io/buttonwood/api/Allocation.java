package io.buttonwood.api;

/**
 * Divides one trade of an order among those who clear it. It changes neither the order nor a position. The answer is
 * {@link RequestAccepted} or {@link RequestRejected}.
 */
public final class Allocation extends Request {
    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.ORIGINAL_CLIENT_ORDER_ID,
            Field.TRADE_ID,
            Field.LEG_ID,
            Field.ALLOCATIONS);

    public Allocation() {
        super(FIELDS);
    }

    /** Optional, as it follows the order. */
    public Allocation session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** This request's own id, which must be unused. Left out or empty, one is generated. */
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

    /** Names the order, by any id of its chain. */
    public Allocation originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    /** The {@link Fill#tradeId()}, which is not the fill's exec id. */
    public Allocation tradeId(CharSequence tradeId) {
        fields().setText(Field.TRADE_ID, tradeId);
        return this;
    }

    public CharSequence tradeId() {
        return fields().text(Field.TRADE_ID);
    }

    /** The leg that traded. Required on a complex order. */
    public Allocation legId(CharSequence legId) {
        fields().setText(Field.LEG_ID, legId);
        return this;
    }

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

    /** The member that clears the share just added. */
    public Allocation clearingFirm(CharSequence clearingFirm) {
        return onLast(Field.CLEARING_FIRM, clearingFirm);
    }

    /** Free text for the clearing house, on the share just added. */
    public Allocation clearingData(CharSequence clearingData) {
        return onLast(Field.CLEARING_DATA, clearingData);
    }

    /** The market maker who gets the share just added. */
    public Allocation marketMakerId(CharSequence marketMakerId) {
        return onLast(Field.MARKET_MAKER_ID, marketMakerId);
    }

    public Rows allocations() {
        return fields().rows(Field.ALLOCATIONS);
    }

    /** The sum of the shares. */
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
