package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.EXTENDED_EXEC_INST;
import static io.buttonwood.mock.internal.fix.Tag.LEG_CFI_CODE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_MATURITY_DATE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_POSITION_EFFECT;
import static io.buttonwood.mock.internal.fix.Tag.LEG_RATIO_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LEG_REF_ID;
import static io.buttonwood.mock.internal.fix.Tag.LEG_SIDE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_DAY;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_MONTH_YEAR;
import static io.buttonwood.mock.internal.fix.Tag.NO_LEGS;
import static io.buttonwood.mock.internal.fix.Tag.OPEN_CLOSE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_STRIKE;
import static io.buttonwood.mock.internal.fix.Tag.PUT_OR_CALL;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fields of an order, as last replaced, and the login that sent them. */
record Ticket(Login login, FixMessage message) implements Terms.Source {
    static final Set<Integer> LEG_TAGS = Set.of(
            LEG_SYMBOL,
            LEG_POSITION_EFFECT,
            LEG_CFI_CODE,
            LEG_MATURITY_DATE,
            LEG_STRIKE_PRICE,
            LEG_RATIO_QTY,
            LEG_SIDE,
            LEG_REF_ID,
            PERCENTAGE_STRIKE,
            PERCENTAGE_PRICE);

    static Ticket of(VenueOrder order) {
        return (Ticket) order.terms().source();
    }

    /** Clients' open orders, oldest first. */
    static List<VenueOrder> openOrders(Floor floor) {
        return floor.market().openOrders().stream()
                .filter(order -> order.terms().source() instanceof Ticket)
                .toList();
    }

    static boolean isOutcry(FixMessage order) {
        return order.is(EXTENDED_EXEC_INST, "O");
    }

    static List<FixMessage> legs(FixMessage order) {
        return order.group(NO_LEGS, LEG_TAGS);
    }

    /** What describes each series: the order itself, or each leg under the tags of a single order. */
    static List<FixMessage> seriesFields(FixMessage order) {
        return order.has(NO_LEGS) ? legs(order).stream().map(Ticket::asSingle).toList() : List.of(order);
    }

    private static FixMessage asSingle(FixMessage leg) {
        String date = leg.text(LEG_MATURITY_DATE);
        int month = Math.min(date.length(), "yyyymm".length());
        return leg.select(tag -> tag == LEG_REF_ID || tag == PERCENTAGE_STRIKE || tag == PERCENTAGE_PRICE)
                .plus(SIDE, leg.text(LEG_SIDE))
                .plus(SYMBOL, leg.text(LEG_SYMBOL))
                .plus(OPEN_CLOSE, leg.text(LEG_POSITION_EFFECT))
                .plus(MATURITY_MONTH_YEAR, date.substring(0, month))
                .plus(MATURITY_DAY, date.substring(month))
                .plus(PUT_OR_CALL, leg.is(LEG_CFI_CODE, "OC") ? "1" : "0")
                .plus(STRIKE_PRICE, leg.text(LEG_STRIKE_PRICE));
    }

    @Override
    public Map<String, String> fields() {
        return message.asSource().fields();
    }
}
