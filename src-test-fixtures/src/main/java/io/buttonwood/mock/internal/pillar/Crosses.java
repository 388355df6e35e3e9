package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireTags;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.pillar.message.AllowedValues;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import io.buttonwood.mock.internal.pillar.message.RequestType;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.List;
import java.util.Set;

/** Customer to customer, qualified contingent and CUBE crosses, single and complex. Each side becomes an order. */
record Crosses(VenueContext venue, OrderReports reports) {
    private static final Set<Integer> SIDE_TAGS = Set.of(
            Tag.ACCOUNT,
            Tag.CL_ORD_ID,
            Tag.ORD_TYPE,
            Tag.PRICE,
            Tag.SIDE,
            Tag.OPEN_CLOSE,
            Tag.COVERED_OR_UNCOVERED,
            Tag.CUSTOMER_OR_FIRM,
            Tag.CLEARING_FIRM,
            Tag.CLEARING_ACCOUNT,
            Tag.OPTIONAL_DATA,
            Tag.NO_LEGS,
            Tag.BILL_TO,
            Tag.GIVE_UP_MARKET_MAKER,
            Tag.ALLOCATION_PCT);

    void onCross(Login login, RequestType type, FixMessage cross) {
        List<FixMessage> sides = cross.sides(SIDE_TAGS, PillarFields.LEG_TAGS);
        try {
            AllowedValues.check(type, cross, login.market());
            require(sides.size() == 2, Tag.NO_SIDES, "must be followed by both its sides");
            require(!cross.has(Tag.SENDER_SUB_ID), Tag.SENDER_SUB_ID, "is not for a cross, which has tag 20014");
            require(!isOpen(login, cross), Tag.CROSS_ID, "is that of an open cross");
            List<Market.CrossSide> entered =
                    List.of(side(login, type, sides.get(0), "E"), side(login, type, sides.get(1), "C"));
            venue.market().cross(login.trader(cross), entered, any -> {});
        } catch (Refusal refusal) {
            login.session().recordRefusal(cross, refusal);
            sides.forEach(side -> reports.reject(login, side, refusal));
        }
    }

    private boolean isOpen(Login login, FixMessage cross) {
        return ClientOrder.openOrders(venue).stream()
                .map(ClientOrder::of)
                .anyMatch(clientOrder -> clientOrder.login().equals(login)
                        && clientOrder.message().is(Tag.CROSS_ID, cross.text(Tag.CROSS_ID))
                        && clientOrder.message().is(Tag.ON_BEHALF_OF_COMP_ID, cross.text(Tag.ON_BEHALF_OF_COMP_ID)));
    }

    private Market.CrossSide side(Login login, RequestType type, FixMessage side, String role) throws Refusal {
        requireTags(side, Tag.CL_ORD_ID, Tag.ORD_TYPE, Tag.CUSTOMER_OR_FIRM);
        requireTags(side, type == RequestType.CROSS ? Tag.OPEN_CLOSE : Tag.NO_LEGS);
        require(side.is(Tag.COVERED_OR_UNCOVERED, role), Tag.COVERED_OR_UNCOVERED, "must be E and then C");
        boolean coversCube = role.equals("C") && side.is(Tag.SPECIAL_ORD_TYPE, "P", "S");
        require(coversCube || side.is(Tag.ORD_TYPE, "2"), Tag.ORD_TYPE, "must be 2, but on a CUBE's covered side");
        require(
                !side.has(Tag.ALLOCATION_PCT)
                        || (coversCube && side.is(Tag.SPECIAL_ORD_TYPE, "P") && side.is(Tag.ORD_TYPE, "2")),
                Tag.ALLOCATION_PCT,
                "is for a CUBE's covered side with one stop price");
        require(
                !side.is(Tag.SPECIAL_ORD_TYPE, "C") || side.is(Tag.CUSTOMER_OR_FIRM, "0"),
                Tag.CUSTOMER_OR_FIRM,
                "must be 0 with 9202=C");
        Terms terms = OptionOrders.terms(login, side, venue.today());
        login.freeId(side);
        return new Market.CrossSide(side.text(Tag.CL_ORD_ID), terms);
    }
}
