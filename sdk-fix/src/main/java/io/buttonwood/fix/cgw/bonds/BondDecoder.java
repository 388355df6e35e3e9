package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.PriceType;
import io.buttonwood.fix.arca.internal.ArcaDecoder;
import io.buttonwood.fix.codec.Tags;

/** Reads a bond's reports. They name the bond by its CUSIP, and tag 55 is always N/A. */
final class BondDecoder extends ArcaDecoder {
    BondDecoder() {
        super(ArcaDecoder::cgwLiquidity);
    }

    @Override
    public void describe(NewOrder order) {
        describeTerms(order);
        if (reader.character(Tags.PRICE_TYPE) == '4') {
            order.priceType(PriceType.DISCOUNT);
        }
        order.instrument(Instrument.parse(reader.string(Tags.SECURITY_TYPE) + ":" + reader.string(Tags.SECURITY_ID)));
    }
}
