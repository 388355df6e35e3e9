package io.buttonwood.mock.internal.market;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One order's side of a trade, as it stands after any corrections. */
public final class Trade {
    private final VenueOrder order;
    private final String firstExecId;
    private final boolean addedLiquidity;
    private String currentExecId;
    private long quantity;
    private long price;
    private boolean busted;
    private @Nullable Trade contra;

    Trade(VenueOrder order, String execId, long quantity, long price, boolean addedLiquidity) {
        this.order = order;
        this.firstExecId = execId;
        this.currentExecId = execId;
        this.quantity = quantity;
        this.price = price;
        this.addedLiquidity = addedLiquidity;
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
        return addedLiquidity;
    }

    public boolean busted() {
        return busted;
    }

    /** The same on both sides. */
    public String tradeId() {
        return contra == null || addedLiquidity ? firstExecId : contra.firstExecId;
    }

    String currentExecId() {
        return currentExecId;
    }

    void pairWith(Trade other) {
        contra = other;
        other.contra = this;
    }

    /** This side first. A scripted fill has no other. */
    List<Trade> sides() {
        return contra == null ? List.of(this) : List.of(this, contra);
    }

    void bust() {
        order.addTraded(-quantity, price);
        busted = true;
    }

    void correct(String execId, long newQuantity, long newPrice) {
        order.addTraded(-quantity, price);
        order.addTraded(newQuantity, newPrice);
        currentExecId = execId;
        quantity = newQuantity;
        price = newPrice;
    }
}
