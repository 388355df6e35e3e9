package io.buttonwood.fix.pillar.equities;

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
import java.util.List;

/** The sessions and requests that the tests of this dialect share. */
final class PillarEquitiesFixtures {
    static final String TIME = "|60=20270104-15:00:00.000";

    /** In the order of the specification's columns. */
    static final List<String> MICS = List.of("XNYS", "XASE", "XCIS", "ARCX", "XCHI");

    private PillarEquitiesFixtures() {}

    static PillarEquities market(String mic) {
        return List.of(
                        PillarEquities.nyse(),
                        PillarEquities.american(),
                        PillarEquities.national(),
                        PillarEquities.arca(),
                        PillarEquities.texas())
                .get(MICS.indexOf(mic))
                .senderCompId("US")
                .firm("ABCD")
                .capacity(Capacity.AGENCY);
    }

    static FixHarness loggedOn(String mic) {
        return loggedOn(market(mic));
    }

    static FixHarness loggedOn(PillarEquities dialect) {
        return new FixHarness(dialect.targetCompId("THEM")).loggedOn();
    }

    /** Buys 500 IBM at 10 as A1, unless the terms say otherwise. */
    static NewOrder order(String terms) {
        return with(Requests.order("A1").quantity(500), terms);
    }

    static CancelReplace replace(String terms) {
        return with(Requests.replace("A2", "A1"), terms);
    }

    /** X1 crosses 1000 IBM at 10, between the sides B and S. */
    static Cross cross(String terms, String seller) {
        Cross cross = new Cross()
                .clientOrderId("X1")
                .crossType(Cross.Type.IMMEDIATE)
                .instrument(IBM)
                .quantity(1000);
        return with(cross, terms)
                .side(new NewOrder().clientOrderId("B").side(Side.BUY).limit(Price.of("10")))
                .side(with(new NewOrder().clientOrderId("S").side(Side.SELL).limit(Price.of("10")), seller));
    }

    /** Sends A1, which the venue accepts as its order 77. The venue's next number is then 3. */
    static FixHarness resting(String mic, String terms) {
        FixHarness fix = loggedOn(mic);
        fix.encode(order(terms));
        fix.receive(2, "35=8|11=A1|37=77|17=1|20=0|150=0|39=0|151=500");
        assertThat(fix.takeEvents()).containsExactly("Accepted A1");
        return fix;
    }
}
