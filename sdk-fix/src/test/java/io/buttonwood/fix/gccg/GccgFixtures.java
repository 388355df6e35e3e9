package io.buttonwood.fix.gccg;

import static io.buttonwood.fix.EquityFixtures.crossSide;
import static io.buttonwood.fix.EquityFixtures.emptyCross;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Side;

/** The sessions and requests that the tests of this dialect share. */
public final class GccgFixtures {
    public static final GccgEquities ARCA = GccgEquities.arca()
            .senderCompId("US")
            .targetCompId("THEM")
            .firm("ABCD1")
            .capacity(Capacity.AGENCY);

    private GccgFixtures() {}

    /** X1 crosses 1000 IBM at 10, between the sides B and S. */
    static Cross cross(String terms, String buyer, String seller) {
        return emptyCross(terms).side(crossSide("S", Side.SELL, seller)).side(crossSide("B", Side.BUY, buyer));
    }
}
