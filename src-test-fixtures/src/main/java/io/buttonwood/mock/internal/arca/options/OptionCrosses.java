package io.buttonwood.mock.internal.arca.options;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireOneOf;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireTags;
import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.arca.ArcaRules;
import io.buttonwood.mock.internal.arca.Login;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** CUBE and qualified contingent crosses, single and multi-leg (section 9.1). Each side becomes an order. */
final class OptionCrosses {
    private static final Set<Integer> SIDE_TAGS = Set.of(
            Tag.ACCOUNT,
            Tag.CL_ORD_ID,
            Tag.ORD_TYPE,
            Tag.PRICE,
            Tag.SENDER_SUB_ID,
            Tag.SIDE,
            Tag.OPEN_CLOSE,
            Tag.COVERED_OR_UNCOVERED,
            Tag.CUSTOMER_OR_FIRM,
            Tag.CLEARING_FIRM,
            Tag.CLEARING_ACCOUNT,
            Tag.PARTY_ID,
            Tag.OPTIONAL_DATA,
            Tag.NO_LEGS);
    private static final Map<String, Integer> LEAST_QUANTITY = Map.of("F", 50, "P", 1, "S", 500, "Q", 1000);

    private final VenueContext venue;
    private final RiskMitigation risk;
    private final Set<List<String>> usedCrossIds = new HashSet<>();

    OptionCrosses(VenueContext venue, RiskMitigation risk) {
        this.venue = venue;
        this.risk = risk;
    }

    static boolean isCube(FixMessage fields) {
        return fields.is(Tag.SPECIAL_ORD_TYPE, "F", "P", "S");
    }

    void startDay() {
        usedCrossIds.clear();
    }

    void onCross(Login login, FixMessage cross) {
        if (login.orders().isRepeat(cross)) {
            return;
        }
        List<FixMessage> sides = cross.sides(SIDE_TAGS, OptionFields.LEG_TAGS);
        boolean readable = sides.size() == 2 && sides.get(0).entries().get(0).tag() == Tag.CL_ORD_ID;
        try {
            require(readable, "the sides must come straight after NoSides (552), each beginning with tag 11");
            enter(login, cross, sides.get(0), sides.get(1));
        } catch (Refusal refusal) {
            login.session().recordRefusal(cross, refusal);
            (readable ? sides : List.of(cross)).forEach(side -> login.reports().reject(side, refusal));
        }
    }

    private void enter(Login login, FixMessage cross, FixMessage exposed, FixMessage covered) throws Refusal {
        ArcaRules.checkFresh(cross, venue.now());
        if (!usedCrossIds.add(List.of(login.name(), cross.text(Tag.CROSS_ID)))) {
            throw new Refusal(Refusal.Reason.DUPLICATE_ID, "duplicate CrossID " + cross.text(Tag.CROSS_ID));
        }
        requireOneOf(cross, "a cross", Tag.TIME_IN_FORCE, "3");
        int least = requireNonNull(LEAST_QUANTITY.get(cross.text(Tag.SPECIAL_ORD_TYPE)));
        require(
                cross.number(Tag.ORDER_QTY) >= least,
                "9202=" + cross.text(Tag.SPECIAL_ORD_TYPE) + " needs a quantity of at least " + least);
        require(!isCube(cross) || OptionFields.isAmerican(cross), "CUBE is only on NYSE American");
        requireOneOf(exposed, "the first side", Tag.COVERED_OR_UNCOVERED, "E");
        requireOneOf(covered, "the second side", Tag.COVERED_OR_UNCOVERED, "C");
        checkOrderTypes(exposed, covered);
        venue.market().cross(login.trader(), List.of(side(exposed), side(covered)), terms -> risk.admit(login, terms));
    }

    private static void checkOrderTypes(FixMessage exposed, FixMessage covered) throws Refusal {
        boolean complex = isComplex(exposed);
        if (complex || isCube(exposed)) {
            requireOneOf(exposed, "the exposed side", Tag.ORD_TYPE, "2");
        } else {
            requireOneOf(exposed, "the exposed side", Tag.ORD_TYPE, "1", "2");
        }
        if (exposed.is(Tag.SPECIAL_ORD_TYPE, "Q", "S")) {
            requireOneOf(covered, "the covered side", Tag.ORD_TYPE, exposed.text(Tag.ORD_TYPE));
        } else if (complex) {
            requireOneOf(covered, "the covered side", Tag.ORD_TYPE, "2", "9");
        } else {
            requireOneOf(covered, "the covered side", Tag.ORD_TYPE, "1", "2", "9");
        }
        require(
                !(complex && isCube(covered) && covered.is(Tag.CUSTOMER_OR_FIRM, "0")),
                "the covered side of a complex CUBE cannot be a customer");
    }

    private static Market.CrossSide side(FixMessage side) throws Refusal {
        requireTags(side, Tag.CUSTOMER_OR_FIRM, Tag.CLEARING_FIRM);
        require(side.has(Tag.NO_LEGS) == isComplex(side), "each side of 35=As has legs, and no side of 35=s does");
        if (!isComplex(side)) {
            requireTags(side, Tag.SIDE, Tag.OPEN_CLOSE);
        }
        OptionRules.checkCapacity(side);
        return new Market.CrossSide(side.text(Tag.CL_ORD_ID), OptionFields.terms(side, MatchRules.HELD));
    }

    private static boolean isComplex(FixMessage side) {
        return side.type().equals(OptionDictionary.COMPLEX_CROSS);
    }
}
