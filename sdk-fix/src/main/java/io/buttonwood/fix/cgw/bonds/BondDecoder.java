package io.buttonwood.fix.cgw.bonds;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.PriceType;
import io.buttonwood.fix.arca.internal.ArcaDecoder;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;

/** Adds to what the gateways share that a bond is named by its CUSIP: tag 55 is always N/A. */
final class BondDecoder implements Decoder {
    private final ArcaDecoder arca = new ArcaDecoder(ArcaDecoder::cgwLiquidity);

    @Override
    public void open(String login) {
        arca.open(login);
    }

    @Override
    public boolean isCopy() {
        return arca.isCopy();
    }

    @Override
    public void decode(Frame message, Reports reports) {
        arca.decode(message, reports);
    }

    @Override
    public void describe(NewOrder order) {
        FixReader reader = arca.reader();
        arca.describeTerms(order);
        if (reader.character(Tags.PRICE_TYPE) == '4') {
            order.priceType(PriceType.DISCOUNT);
        }
        order.instrument(Instrument.parse(reader.string(Tags.SECURITY_TYPE) + ":" + reader.string(Tags.SECURITY_ID)));
    }
}
