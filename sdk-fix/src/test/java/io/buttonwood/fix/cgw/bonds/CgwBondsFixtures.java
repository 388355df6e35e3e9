package io.buttonwood.fix.cgw.bonds;

import static io.buttonwood.support.Requests.with;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.support.Requests;

/** The sessions and requests that the tests of this dialect share. It is 10:00 in New York. */
public final class CgwBondsFixtures {
    public static final CgwBonds NYSE =
            CgwBonds.nyse().senderCompId("US").targetCompId("THEM").capacity(Capacity.AGENCY);

    private CgwBondsFixtures() {}

    /** Buys 10 of a corporate bond at 99.5, unless the terms say otherwise. */
    static NewOrder order(String terms) {
        NewOrder order = new NewOrder().clientOrderId("20270104-1").instrument(Instrument.parse("CORP:037833AL4"));
        return with(order.buy(10).price(Price.of("99.5")), terms);
    }

    static CancelReplace replace(String terms) {
        return with(Requests.replace("20270104-2", "20270104-1"), terms);
    }
}
