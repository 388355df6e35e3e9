package io.buttonwood.fix.pillar.internal.outcry;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.PillarOptionTags;
import io.buttonwood.fix.pillar.internal.PillarOptionWriter;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.session.spi.Outbound;

/** Writes floor orders and their replaces (5.1 to 5.4 of the specification), and the order that clears the book (7). */
final class FloorOrderMessages {
    private static final char OPEN_OUTCRY = 'O';
    private static final char CLEAR_THE_BOOK = 'B';
    private static final char CABINET = '9';
    private static final long UNKNOWN_STOCK_PRICE = Price.of("999999999.99");

    private final PillarOptionSettings settings;
    private final FixWriter writer;
    private final PillarOptionWriter common;

    FloorOrderMessages(PillarOptionSettings settings, FixWriter writer, PillarOptionWriter common) {
        this.settings = settings;
        this.writer = writer;
        this.common = common;
    }

    /** Writes a series in the floor tables' order. The strike is given, as a percentage has 0 until it is priced. */
    static void series(FixWriter writer, Option series, long strike) {
        writer.text(Tags.SYMBOL, series.root());
        writer.number(Tags.MATURITY_MONTH_YEAR, Symbols.expiry(series) / 100);
        writer.character(Tags.PUT_OR_CALL, series.putCall() == PutCall.CALL ? '1' : '0');
        writer.price(Tags.STRIKE_PRICE, strike);
        writer.padded(Tags.MATURITY_DAY, series.expiry().getDayOfMonth(), 2);
    }

    void single(Outbound outbound, NewOrder order) {
        Option series = OutcryRules.series(order, -1);
        boolean clearsBook = order.has(Instruction.CLEAR_THE_BOOK);
        common.beginOrder(outbound, order);
        writer.text(Tags.ORDER_ID, clearsBook ? outbound.venueOrderId() : "");
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, FixCodes.orderType(requireNonNull(order.orderType()), false));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, Flex.dollarPrice(order, order.price()));
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        series(writer, series, Flex.dollarStrike(series));
        writer.text(Tags.TEXT, order.fields().text(Field.TEXT));
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.text(Tags.SECURITY_TYPE, OptionCodes.OPTION);
        common.capacityAndClearing(order);
        writer.character(PillarTags.SELF_TRADE_TYPE, CommonFields.selfTrade(order.selfTradePrevention()));
        writer.character(PillarTags.SPECIAL_ORD_TYPE, order.has(Instruction.CABINET) ? CABINET : 0);
        writer.character(PillarTags.EXTENDED_EXEC_INST, clearsBook ? CLEAR_THE_BOOK : OPEN_OUTCRY);
        writer.text(PillarTags.INTRODUCING_BADGE_ID, settings.badge());
        writer.price(PillarOptionTags.PERCENTAGE_STRIKE, Flex.percentageStrike(series));
        writer.price(PillarOptionTags.PERCENTAGE_PRICE, Flex.percentagePrice(order, order.price()));
        links(order);
    }

    void complex(Outbound outbound, NewOrder order) {
        common.beginOrder(outbound, order);
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, FixCodes.orderType(requireNonNull(order.orderType()), false));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, Flex.dollarPrice(order, order.netPrice()));
        writer.text(Tags.TEXT, order.fields().text(Field.TEXT));
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
        writer.text(Tags.SECURITY_TYPE, OptionCodes.MULTILEG);
        common.capacityAndClearing(order);
        writer.number(OptionTags.NO_LEGS, order.legs().size());
        for (int leg = 0; leg < order.legs().size(); leg++) {
            Option series = OutcryRules.series(order, leg);
            common.leg(order.legs(), leg, Flex.dollarStrike(series), false);
            writer.price(PillarOptionTags.PERCENTAGE_STRIKE, Flex.percentageStrike(series));
            writer.price(PillarOptionTags.PERCENTAGE_PRICE, order.legs().number(leg, Field.PRICE));
        }
        writer.character(PillarTags.EXTENDED_EXEC_INST, OPEN_OUTCRY);
        writer.text(PillarTags.INTRODUCING_BADGE_ID, settings.badge());
        links(order);
    }

    private void links(NewOrder order) {
        Fields fields = order.fields();
        boolean tied = order.has(Field.DELTA);
        writer.character(PillarOptionTags.TIED_HEDGE_INDICATOR, order.has(Instruction.TIED_HEDGE) ? 'Y' : 0);
        writer.character(PillarOptionTags.TIED_TO_STOCK, tied ? 'Y' : 0);
        writer.price(PillarOptionTags.REF_DELTA, fields.number(Field.DELTA));
        writer.price(
                PillarOptionTags.STOCK_PRICE,
                tied && !order.has(Field.STOCK_PRICE) ? UNKNOWN_STOCK_PRICE : fields.number(Field.STOCK_PRICE));
        writer.number(PillarOptionTags.STOCK_QTY, fields.number(Field.STOCK_QUANTITY));
        writer.number(PillarOptionTags.PACKAGE_LINK_ID, fields.number(Field.PACKAGE_ID));
    }
}
