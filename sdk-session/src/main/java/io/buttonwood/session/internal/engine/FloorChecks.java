package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.session.spi.Rules;
import org.jspecify.annotations.Nullable;

/** The rules on open outcry that hold on every venue. They keep no state, so any thread may apply them. */
final class FloorChecks {
    private static final String ONLY_OUTCRY = "is only for an OPEN_OUTCRY order";
    private static final String PERCENTAGE_STRIKE = "has a percentage strike, which " + ONLY_OUTCRY;
    private static final Field[] PAIR_COLUMNS = {
        Field.SIDE, Field.PARTY, Field.CONTRA_ID, Field.ACCOUNT, Field.CLEARING_ACCOUNT, Field.STRATEGY_ID
    };

    private FloorChecks() {}

    static boolean hasPercentagePrice(Request order) {
        return order.fields().choice(Field.PRICE_TYPE) == PriceType.PERCENT_OF_UNDERLYING;
    }

    /** Refuses what another dialect would take for dollars, or pass over. */
    static void percentages(Request request, Rules rules) {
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

    static void trade(FloorTrade trade, Rules rules) {
        rules.require(trade, Field.ORIGINAL_CLIENT_ORDER_ID);
        rules.require(trade, Field.QUANTITY);
        rules.require(trade, Field.PRICE);
    }

    static void flexPrice(FlexPrice price, Rules rules) {
        rules.require(price, Field.ORIGINAL_CLIENT_ORDER_ID);
        rules.require(price, Field.REFERENCE_PRICE);
    }

    /** For a venue that takes an allocation as one message. */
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
}
