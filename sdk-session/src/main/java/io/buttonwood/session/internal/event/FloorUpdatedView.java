package io.buttonwood.session.internal.event;

import io.buttonwood.api.FloorUpdated;
import io.buttonwood.session.spi.FloorMarket;
import io.buttonwood.session.spi.Text;

/** The values of a {@link FloorUpdated}. */
public final class FloorUpdatedView extends OrderEventView<FloorUpdated> implements FloorUpdated {
    public final Text legId = new Text();
    public final FloorMarket market = new FloorMarket();

    @Override
    public CharSequence legId() {
        return legId;
    }

    @Override
    public long bidPrice() {
        return market.bidPrice;
    }

    @Override
    public long bidQuantity() {
        return market.bidQuantity;
    }

    @Override
    public long offerPrice() {
        return market.offerPrice;
    }

    @Override
    public long offerQuantity() {
        return market.offerQuantity;
    }

    @Override
    public long protectedBid() {
        return market.protectedBid;
    }

    @Override
    public long protectedOffer() {
        return market.protectedOffer;
    }

    @Override
    void copyTo(EventView<?> blank) {
        super.copyTo(blank);
        FloorUpdatedView copy = (FloorUpdatedView) blank;
        copy.legId.set(legId);
        copy.market.set(market);
    }

    @Override
    void describe(PropertyMap properties) {
        super.describe(properties);
        properties
                .text("legId", legId)
                .price("bidPrice", market.bidPrice)
                .number("bidQuantity", market.bidQuantity)
                .price("offerPrice", market.offerPrice)
                .number("offerQuantity", market.offerQuantity)
                .price("protectedBid", market.protectedBid)
                .price("protectedOffer", market.protectedOffer);
    }
}
