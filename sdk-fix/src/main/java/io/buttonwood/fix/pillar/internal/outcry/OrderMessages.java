package io.buttonwood.fix.pillar.internal.outcry;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.internal.PillarCodes;
import io.buttonwood.fix.pillar.internal.PillarOptionTags;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.session.spi.Outbound;

/** Writes floor orders and their replaces (5.1 to 5.4 of the specification), and the order that clears the book (7). */
final class OrderMessages {
    private static final char OPEN_OUTCRY = 'O';
    private static final char CLEAR_THE_BOOK = 'B';
    private static final char CABINET = '9';
    private static final char CORE_SESSION = '2';
    private static final long UNKNOWN_STOCK_PRICE = Price.of("999999999.99");

    private final Gateway gateway;
    private final FixWriter writer;
    private final Blocks blocks;

    OrderMessages(Gateway gateway, FixWriter writer, Blocks blocks) {
        this.gateway = gateway;
        this.writer = writer;
        this.blocks = blocks;
    }

    void single(Outbound outbound, NewOrder order) {
        Option series = OutcryRules.series(order, -1);
        boolean clearsBook = order.has(Instruction.CLEAR_THE_BOOK);
        blocks.begin(outbound.request() instanceof CancelReplace ? "G" : "D", outbound, order);
        writer.text(Tags.ACCOUNT, order.account());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORDER_ID, clearsBook ? outbound.venueOrderId() : "");
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, FixCodes.orderType(requireNonNull(order.orderType()), false));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, Flex.dollarPrice(order, order.price()));
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        blocks.series(series, Flex.dollarStrike(series));
        writer.text(Tags.TEXT, order.fields().text(Field.TEXT));
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.text(Tags.SECURITY_TYPE, "OPT");
        writer.character(Tags.CUSTOMER_OR_FIRM, gateway.capacity(order));
        writer.number(Tags.NO_TRADING_SESSIONS, 1);
        writer.character(Tags.TRADING_SESSION_ID, CORE_SESSION);
        blocks.clearing(order);
        writer.character(PillarTags.SELF_TRADE_TYPE, PillarCodes.selfTrade(order.selfTradePrevention()));
        writer.character(PillarTags.SPECIAL_ORD_TYPE, order.has(Instruction.CABINET) ? CABINET : 0);
        writer.character(PillarTags.EXTENDED_EXEC_INST, clearsBook ? CLEAR_THE_BOOK : OPEN_OUTCRY);
        writer.text(PillarTags.INTRODUCING_BADGE_ID, gateway.badge());
        writer.price(PillarOptionTags.PERCENTAGE_STRIKE, Flex.percentageStrike(series));
        writer.price(PillarOptionTags.PERCENTAGE_PRICE, Flex.percentagePrice(order, order.price()));
        links(order);
    }

    void complex(Outbound outbound, NewOrder order) {
        blocks.begin(outbound.request() instanceof CancelReplace ? "AC" : "AB", outbound, order);
        writer.text(Tags.ACCOUNT, order.account());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, FixCodes.orderType(requireNonNull(order.orderType()), false));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, Flex.dollarPrice(order, order.netPrice()));
        writer.text(Tags.TEXT, order.fields().text(Field.TEXT));
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
        writer.text(Tags.SECURITY_TYPE, "MLEG");
        writer.character(Tags.CUSTOMER_OR_FIRM, gateway.capacity(order));
        writer.number(Tags.NO_TRADING_SESSIONS, 1);
        writer.character(Tags.TRADING_SESSION_ID, CORE_SESSION);
        blocks.clearing(order);
        writer.number(OptionTags.NO_LEGS, order.legs().size());
        for (int leg = 0; leg < order.legs().size(); leg++) {
            leg(order.legs(), leg, OutcryRules.series(order, leg));
        }
        writer.character(PillarTags.EXTENDED_EXEC_INST, OPEN_OUTCRY);
        writer.text(PillarTags.INTRODUCING_BADGE_ID, gateway.badge());
        links(order);
    }

    private void leg(Rows legs, int leg, Option series) {
        writer.text(OptionTags.LEG_SYMBOL, series.root());
        writer.character(
                OptionTags.LEG_POSITION_EFFECT, FixCodes.openClose((OpenClose) legs.choice(leg, Field.OPEN_CLOSE)));
        writer.text(OptionTags.LEG_CFI_CODE, series.putCall() == PutCall.CALL ? "OC" : "OP");
        writer.number(OptionTags.LEG_MATURITY_DATE, Symbols.expiry(series));
        writer.price(OptionTags.LEG_STRIKE_PRICE, Flex.dollarStrike(series));
        writer.number(OptionTags.LEG_RATIO_QTY, legs.number(leg, Field.RATIO));
        writer.character(OptionTags.LEG_SIDE, FixCodes.side((Side) requireNonNull(legs.choice(leg, Field.SIDE))));
        writer.text(OptionTags.LEG_REF_ID, legs.text(leg, Field.LEG_ID));
        writer.price(PillarOptionTags.PERCENTAGE_STRIKE, Flex.percentageStrike(series));
        writer.price(PillarOptionTags.PERCENTAGE_PRICE, legs.number(leg, Field.PRICE));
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
