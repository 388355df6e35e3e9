package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.ACCOUNT;
import static io.buttonwood.mock.internal.fix.Tag.ALLOCATION_PCT;
import static io.buttonwood.mock.internal.fix.Tag.BILL_TO;
import static io.buttonwood.mock.internal.fix.Tag.CLEARING_ACCOUNT;
import static io.buttonwood.mock.internal.fix.Tag.CLEARING_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.COVERED_OR_UNCOVERED;
import static io.buttonwood.mock.internal.fix.Tag.CROSS_ID;
import static io.buttonwood.mock.internal.fix.Tag.CUSTOMER_OR_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.GIVE_UP_MARKET_MAKER;
import static io.buttonwood.mock.internal.fix.Tag.NO_LEGS;
import static io.buttonwood.mock.internal.fix.Tag.NO_SIDES;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.OPEN_CLOSE;
import static io.buttonwood.mock.internal.fix.Tag.OPTIONAL_DATA;
import static io.buttonwood.mock.internal.fix.Tag.ORD_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.PRICE;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.SPECIAL_ORD_TYPE;
import static io.buttonwood.mock.internal.pillar.Reasons.need;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Customer to customer, qualified contingent and CUBE crosses, single and complex. Each side becomes an order. */
record Crosses(Floor floor, OrderReports reports) {
    private static final Set<Integer> SIDE_TAGS = Stream.concat(
                    Stream.of(
                            ACCOUNT,
                            CL_ORD_ID,
                            ORD_TYPE,
                            PRICE,
                            SIDE,
                            OPEN_CLOSE,
                            COVERED_OR_UNCOVERED,
                            CUSTOMER_OR_FIRM,
                            CLEARING_FIRM,
                            CLEARING_ACCOUNT,
                            OPTIONAL_DATA,
                            NO_LEGS,
                            BILL_TO,
                            GIVE_UP_MARKET_MAKER,
                            ALLOCATION_PCT),
                    Fields.LEG_TAGS.stream())
            .collect(Collectors.toUnmodifiableSet());

    void onCross(Login login, Form form, FixMessage cross) {
        List<FixMessage> sides = cross.sides(SIDE_TAGS);
        try {
            Values.check(form, cross, login.market());
            require(sides.size() == 2, NO_SIDES, "must be followed by both its sides");
            require(!cross.has(SENDER_SUB_ID), SENDER_SUB_ID, "is not for a cross, which has tag 20014");
            require(!isOpen(login, cross), CROSS_ID, "is that of an open cross");
            List<Market.CrossSide> entered =
                    List.of(side(login, form, sides.get(0), "E"), side(login, form, sides.get(1), "C"));
            floor.market().cross(login.trader(cross), entered, any -> {});
        } catch (Refusal refusal) {
            login.session().recordRefusal(cross, refusal);
            sides.forEach(side -> reports.reject(login, side, refusal));
        }
    }

    private boolean isOpen(Login login, FixMessage cross) {
        return Ticket.openOrders(floor).stream()
                .map(Ticket::of)
                .anyMatch(ticket -> ticket.login().equals(login)
                        && ticket.message().is(CROSS_ID, cross.text(CROSS_ID))
                        && ticket.message().is(ON_BEHALF_OF_COMP_ID, cross.text(ON_BEHALF_OF_COMP_ID)));
    }

    private Market.CrossSide side(Login login, Form form, FixMessage side, String role) throws Refusal {
        need(side, CL_ORD_ID, ORD_TYPE, CUSTOMER_OR_FIRM, form == Form.CROSS ? OPEN_CLOSE : NO_LEGS);
        require(side.is(COVERED_OR_UNCOVERED, role), COVERED_OR_UNCOVERED, "must be E and then C");
        boolean coversCube = role.equals("C") && side.is(SPECIAL_ORD_TYPE, "P", "S");
        require(coversCube || side.is(ORD_TYPE, "2"), ORD_TYPE, "must be 2, but on a CUBE's covered side");
        require(
                !side.has(ALLOCATION_PCT) || (coversCube && side.is(SPECIAL_ORD_TYPE, "P") && side.is(ORD_TYPE, "2")),
                ALLOCATION_PCT,
                "is for a CUBE's covered side with one stop price");
        require(
                !side.is(SPECIAL_ORD_TYPE, "C") || side.is(CUSTOMER_OR_FIRM, "0"),
                CUSTOMER_OR_FIRM,
                "must be 0 with 9202=C");
        Terms terms = OptionOrders.terms(login, side, floor.today());
        login.freeId(side);
        return new Market.CrossSide(side.text(CL_ORD_ID), terms);
    }
}
