package io.buttonwood.fix.cgw.bonds;

import static io.buttonwood.fix.arca.Terms.with;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.session.spi.Dialect;

/** What the tests of this dialect trade. It is 10:00 in New York. */
final class CgwBondsFixtures {
    static final CgwBonds NYSE =
            CgwBonds.nyse().senderCompId("US").targetCompId("THEM").capacity(Capacity.AGENCY);
    static final String TIME = "|60=20270104-15:00:00.000";

    private CgwBondsFixtures() {}

    static FixHarness loggedOn(Dialect dialect) {
        return new FixHarness(dialect, "FIX.4.2").loggedOn();
    }

    /** Buys 10 of a corporate bond at 99.5, unless the terms say otherwise. */
    static NewOrder order(String terms) {
        return with(
                with(
                        new NewOrder(),
                        "clientOrderId=20270104-1 instrument=CORP:037833AL4 side=BUY quantity=10 price=99.5"),
                terms);
    }

    static CancelReplace replace(String terms) {
        return with(new CancelReplace().clientOrderId("20270104-2").originalClientOrderId("20270104-1"), terms);
    }
}
