package io.buttonwood.fix.gccg;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.support.Requests;

/** The sessions and requests that the tests of this dialect share. */
final class GccgFixtures {
    static final GccgEquities ARCA = GccgEquities.arca()
            .senderCompId("US")
            .targetCompId("THEM")
            .firm("ABCD1")
            .capacity(Capacity.AGENCY);
    static final String TIME = "|60=20270104-15:00:00.000";

    private GccgFixtures() {}

    /** Buys 500 IBM at 10 as A1, unless the terms say otherwise. */
    static NewOrder order(String terms) {
        return with(Requests.order("A1").quantity(500), terms);
    }

    static CancelReplace replace(String terms) {
        return with(Requests.replace("A2", "A1"), terms);
    }

    /** X1 crosses 1000 IBM at 10, between the sides B and S. */
    static Cross cross(String terms, String buyer, String seller) {
        Cross cross = new Cross()
                .clientOrderId("X1")
                .crossType(Cross.Type.IMMEDIATE)
                .instrument(IBM)
                .quantity(1000);
        return with(cross, terms)
                .side(with(new NewOrder().clientOrderId("S").side(Side.SELL).limit(Price.of("10")), seller))
                .side(with(new NewOrder().clientOrderId("B").side(Side.BUY).limit(Price.of("10")), buyer));
    }

    /** Sends A1, which the venue accepts as its order 77. The venue's next number is then 3. */
    static void placeRestingOrder(FixHarness fix, String terms) {
        fix.encode(order(terms));
        fix.receive(2, "35=8|11=A1|37=77|17=1|20=0|150=0|39=0|151=500");
        assertThat(fix.takeEvents()).containsExactly("Accepted A1");
    }
}
