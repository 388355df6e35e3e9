package io.buttonwood.session.internal.request.floor;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorRequest;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.session.spi.Rules;
import org.jspecify.annotations.Nullable;

/** Checks a request's own fields against the floor's rules. It needs no ledger, so any thread may use it. */
public final class FloorFieldChecks {
    private static final String ONLY_OUTCRY = "is only for an OPEN_OUTCRY order";
    private static final String PERCENTAGE_STRIKE = "has a percentage strike, which " + ONLY_OUTCRY;
    private static final Field[] PAIR_COLUMNS = {
        Field.SIDE, Field.PARTY, Field.CONTRA_ID, Field.ACCOUNT, Field.CLEARING_ACCOUNT, Field.STRATEGY_ID
    };

    private FloorFieldChecks() {}

    /** Checks the fields of any request against the floor's rules. */
    public static void check(Request request, Rules rules) {
        percentages(request, rules);
        if (request instanceof OrderRequest<?> order) {
            if (order instanceof FloorRequest || order.has(Field.TRADE_ID) || order.has(Field.CONTRA_ID)) {
                rules.require(order, Field.TRADE_ID);
                rules.require(order, Field.CONTRA_ID);
                rules.check(
                        !order.has(Field.LEGS), order, Field.LEGS, "are reported one by one, each with partOfSpread");
            }
        } else if (request instanceof Allocation allocation) {
            allocation(allocation, rules);
        } else if (request instanceof FloorTrade) {
            rules.require(request, Field.ORIGINAL_CLIENT_ORDER_ID);
            rules.require(request, Field.QUANTITY);
            rules.require(request, Field.PRICE);
        } else if (request instanceof FlexPrice) {
            rules.require(request, Field.ORIGINAL_CLIENT_ORDER_ID);
            rules.require(request, Field.REFERENCE_PRICE);
        }
    }

    static boolean hasPercentagePrice(Request order) {
        return order.fields().choice(Field.PRICE_TYPE) == PriceType.PERCENT_OF_UNDERLYING;
    }

    /** Refuses a percentage off the floor, where a dialect would take it for dollars or pass over it. */
    private static void percentages(Request request, Rules rules) {
        Fields fields = request.fields();
        boolean outcry = fields.includes(Field.INSTRUCTIONS, Instruction.OPEN_OUTCRY);
        boolean percentagePrice = hasPercentagePrice(request);
        rules.check(outcry || !percentagePrice, request, Field.PRICE_TYPE, ONLY_OUTCRY);
        rules.check(outcry || !hasPercentageStrike(fields.instrument()), request, Field.INSTRUMENT, PERCENTAGE_STRIKE);
        for (int row = 0; request instanceof BulkQuote quote && row < quote.size(); row++) {
            rules.check(
                    !hasPercentageStrike(quote.instrument(row)),
                    request,
                    Field.QUOTES,
                    row,
                    Field.INSTRUMENT,
                    PERCENTAGE_STRIKE);
        }
        for (int leg = 0;
                request.has(Field.LEGS) && leg < fields.rows(Field.LEGS).size();
                leg++) {
            Rows legs = fields.rows(Field.LEGS);
            rules.check(
                    outcry || !hasPercentageStrike(legs.instrument(leg)),
                    request,
                    Field.LEGS,
                    leg,
                    Field.INSTRUMENT,
                    PERCENTAGE_STRIKE);
            rules.check(
                    legs.has(leg, Field.PRICE) == percentagePrice,
                    request,
                    Field.LEGS,
                    leg,
                    Field.PRICE,
                    percentagePrice
                            ? "is required where any leg's is a percentage"
                            : "needs the priceType PERCENT_OF_UNDERLYING");
        }
    }

    private static void allocation(Allocation allocation, Rules rules) {
        rules.require(allocation, Field.ORIGINAL_CLIENT_ORDER_ID);

        rules.require(allocation, Field.ALLOCATIONS);
        for (int row = 0; row < allocation.allocations().size(); row++) {
            long quantity = allocation.allocations().number(row, Field.QUANTITY);
            rules.check(
                    quantity >= 1 && quantity <= Integer.MAX_VALUE,
                    allocation,
                    Field.ALLOCATIONS,
                    row,
                    Field.QUANTITY,
                    "must be from 1 to 2147483647");
        }
    }

    /** Refuses the columns that a venue has no place for if it takes an allocation as one message. */
    static void unpaired(Allocation allocation, Rules rules) {
        for (int row = 0; row < allocation.allocations().size(); row++) {
            for (Field column : PAIR_COLUMNS) {
                rules.check(
                        !allocation.allocations().has(row, column),
                        allocation,
                        Field.ALLOCATIONS,
                        row,
                        column,
                        "is only for an open outcry trade");
            }
        }
    }

    private static boolean hasPercentageStrike(@Nullable Instrument instrument) {
        return instrument instanceof Option option && option.hasPercentageStrike();
    }

    /** Returns the index of the leg that the request names, which is -1 on a single order. */
    static int leg(Request request, NewOrder terms, Rules rules) {
        int leg = terms.legs().indexOf(Field.LEG_ID, request.fields().text(Field.LEG_ID));
        rules.check(
                terms.has(Field.LEGS) ? leg >= 0 : !request.has(Field.LEG_ID),
                request,
                Field.LEG_ID,
                "must name one of the order's legs, if it has any");
        return leg;
    }

    static void requireOpenOutcry(Request request, NewOrder terms, Rules rules) {
        rules.check(
                terms.has(Instruction.OPEN_OUTCRY),
                request,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "is not an OPEN_OUTCRY order");
    }
}
