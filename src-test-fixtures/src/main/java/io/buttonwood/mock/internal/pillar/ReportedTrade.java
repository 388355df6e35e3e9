package io.buttonwood.mock.internal.pillar;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Trade;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import org.jspecify.annotations.Nullable;

/** One side of a trade, as its owner was last told of it. */
final class ReportedTrade {
    private final Trade trade;
    private final FixMessage request;
    private int revision;
    private long quantity;
    private long price;

    /** The FLEX price request that has put its percentages into dollars. */
    private @Nullable FixMessage flexPrice;

    /** Records a new trade. The request is empty unless a floor broker asked for the trade. */
    ReportedTrade(Trade trade, FixMessage request) {
        this.trade = trade;
        this.request = request;
        this.quantity = trade.quantity();
        this.price = trade.price();
    }

    Trade trade() {
        return trade;
    }

    FixMessage request() {
        return request;
    }

    VenueOrder order() {
        return trade.order().parent();
    }

    /** Returns the index of the leg that a floor trade is for. */
    int leg() {
        return order().instruments().indexOf(trade.order().terms().instrument());
    }

    /** Returns how often the trade has been corrected. */
    int revision() {
        return revision;
    }

    long quantity() {
        return quantity;
    }

    /** Returns the price, which is a percentage while the trade {@link #isPricedInPercent}. */
    long price() {
        return price;
    }

    void revise() {
        revision++;
        quantity = trade.quantity();
        price = trade.price();
    }

    boolean isPricedInPercent() {
        return flexPrice == null && ClientOrder.fieldsOf(order()).has(Tag.PERCENTAGE_PRICE);
    }

    boolean awaitsFlexPrice() {
        return isPricedInPercent()
                || (flexPrice == null && ClientOrder.fieldsOf(order()).has(Tag.PERCENTAGE_STRIKE));
    }

    void settle(FixMessage flexPriceRequest) {
        flexPrice = flexPriceRequest;
        price = trade.price();
    }

    /** Returns the series of a floor trade, with its strike in dollars once that is known. */
    FixMessage series() {
        FixMessage ordered =
                PillarFields.seriesFields(ClientOrder.fieldsOf(order())).get(leg());
        return flexPrice == null ? ordered : flexPrice;
    }

    Login login() {
        return ClientOrder.loginOf(order());
    }

    long strike() throws Refusal {
        return PillarFields.decimal(series(), Tag.STRIKE_PRICE);
    }
}
