package io.buttonwood.fix;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.support.Requests;

/** The requests that the tests of the two equity dialects share. Their terms are as in {@link Requests#with}. */
public final class EquityFixtures {
    private EquityFixtures() {}

    /** Buys 500 IBM at 10 as A1, unless the terms say otherwise. */
    public static NewOrder order(String terms) {
        return with(Requests.order("A1").quantity(500), terms);
    }

    public static CancelReplace replace(String terms) {
        return with(Requests.replace("A2", "A1"), terms);
    }

    /** Returns the cross X1 of 1,000 IBM, with no sides yet. */
    public static Cross emptyCross(String terms) {
        Cross cross = new Cross().clientOrderId("X1").crossType(Cross.Type.IMMEDIATE);
        return with(cross.instrument(IBM).quantity(1000), terms);
    }

    /** Returns one side of a cross at 10. */
    public static NewOrder crossSide(String id, Side side, String terms) {
        return with(new NewOrder().clientOrderId(id).side(side).limit(Price.of("10")), terms);
    }

    /** Sends A1, which the venue accepts as its order 77. The venue's next number is then 3. */
    public static void placeRestingOrder(FixHarness fix, String terms) {
        fix.encode(order(terms));
        fix.receive(2, "35=8|11=A1|37=77|17=1|20=0|150=0|39=0|151=500");
        assertThat(fix.takeEvents()).containsExactly("Accepted A1");
    }
}
