package io.buttonwood.session.spi;

import io.buttonwood.api.Fields;
import io.buttonwood.api.FloorUpdated;

/** The bid and offer that come with a trading official's decision, as {@link FloorUpdated} describes them. */
public final class FloorMarket {
    public long bidPrice;
    public long bidQuantity;
    public long offerPrice;
    public long offerQuantity;
    public long protectedBid;
    public long protectedOffer;

    void clear() {
        bidPrice = Fields.ABSENT;
        bidQuantity = Fields.ABSENT;
        offerPrice = Fields.ABSENT;
        offerQuantity = Fields.ABSENT;
        protectedBid = Fields.ABSENT;
        protectedOffer = Fields.ABSENT;
    }

    /** Copies all the values of another market. */
    public void set(FloorMarket other) {
        bidPrice = other.bidPrice;
        bidQuantity = other.bidQuantity;
        offerPrice = other.offerPrice;
        offerQuantity = other.offerQuantity;
        protectedBid = other.protectedBid;
        protectedOffer = other.protectedOffer;
    }
}
