package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.fix.EquityFixtures.crossSide;
import static io.buttonwood.fix.EquityFixtures.emptyCross;
import static io.buttonwood.fix.EquityFixtures.placeRestingOrder;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import java.util.List;

/** The sessions and requests that the tests of this dialect share. */
public final class PillarEquitiesFixtures {
    /** In the order of the specification's columns. */
    static final List<String> MICS = List.of("XNYS", "XASE", "XCIS", "ARCX", "XCHI");

    private PillarEquitiesFixtures() {}

    public static PillarEquities market(String mic) {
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

    /** X1 crosses 1000 IBM at 10, between the sides B and S. */
    static Cross cross(String terms, String seller) {
        return emptyCross(terms).side(crossSide("B", Side.BUY, null)).side(crossSide("S", Side.SELL, seller));
    }

    /** Logs on to a market and places the order A1. The venue's next number is then 3. */
    static FixHarness resting(String mic, String terms) {
        FixHarness fix = loggedOn(mic);
        placeRestingOrder(fix, terms);
        return fix;
    }
}
