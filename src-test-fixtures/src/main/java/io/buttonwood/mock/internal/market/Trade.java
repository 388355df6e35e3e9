package io.buttonwood.mock.internal.market;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One order's side of a trade, as it stands after any corrections. */
public final class Trade {
    /** Whether the order added liquidity, removed it, or traded in a cross. */
    enum Role {
        ADDED,
        REMOVED,
        CROSSED
    }

    private final VenueOrder order;
    private final String firstExecId;
    private final Role role;
    private String tradeId;
    private String currentExecId;
    private long quantity;
    private long price;
    private boolean busted;
    private int amendments;
    private @Nullable Trade contra;

    Trade(VenueOrder order, String execId, long quantity, long price, Role role) {
        this.order = order;
        this.firstExecId = execId;
        this.currentExecId = execId;
        this.quantity = quantity;
        this.price = price;
        this.role = role;
        this.tradeId = execId;
    }

    public VenueOrder order() {
        return order;
    }

    public String firstExecId() {
        return firstExecId;
    }

    public long quantity() {
        return quantity;
    }

    public long price() {
        return price;
    }

    public boolean addedLiquidity() {
        return role == Role.ADDED;
    }

    /** Returns whether the sides of one cross traded with each other. */
    public boolean crossed() {
        return role == Role.CROSSED;
    }

    /** Returns the price of one leg of a spread. */
    public long legPrice(int leg) {
        return order.terms().spread().legPrice(leg, price);
    }

    /** Returns the order on the other side. It is null for a scripted fill, and while the first side is reported. */
    public @Nullable VenueOrder contraOrder() {
        return contra == null ? null : contra.order;
    }

    Role role() {
        return role;
    }

    public boolean busted() {
        return busted;
    }

    /** Returns how often the trade has been corrected or busted. */
    public int amendments() {
        return amendments;
    }

    /** Returns the id that both sides of the trade share. */
    public String tradeId() {
        return tradeId;
    }

    String currentExecId() {
        return currentExecId;
    }

    void pairWith(Trade other) {
        tradeId = other.tradeId;
        contra = other;
        other.contra = this;
    }

    /** Returns both sides of the trade, this one first. A scripted fill has only one. */
    List<Trade> sides() {
        return contra == null ? List.of(this) : List.of(this, contra);
    }

    void bust() {
        order.addTraded(-quantity, price);
        busted = true;
        amendments++;
    }

    void correct(String execId, long newQuantity, long newPrice) {
        order.addTraded(-quantity, price);
        order.addTraded(newQuantity, newPrice);
        amendments++;
        currentExecId = execId;
        quantity = newQuantity;
        price = newPrice;
    }
}
