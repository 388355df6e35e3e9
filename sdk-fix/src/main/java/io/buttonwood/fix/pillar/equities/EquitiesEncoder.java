package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.api.Instruction.ATTRIBUTED;
import static io.buttonwood.api.Instruction.CASH_SETTLEMENT;
import static io.buttonwood.api.Instruction.MARKET_MAKER_QUOTE;
import static io.buttonwood.api.Instruction.RETAIL_BILLING;
import static io.buttonwood.api.Instruction.SELF_TRADE_FIRM_WIDE;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.fix.codec.ClockIds;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.internal.NewYorkTime;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;

/** Writes the requests of sections 8.1 to 8.3. Pillar rejects a tag that a table lacks, so there is no tag 21. */
final class EquitiesEncoder implements Encoder {
    private static final int MILLISECONDS = 3;

    private final PillarLogin login;
    private final EquitiesSettings settings;
    private final FixWriter writer;
    private final OrderRules orderRules;
    private final Rules rules = new Rules(PillarEquities.ID);
    private final NewYorkTime newYork = new NewYorkTime();
    private final NewOrder seller = new NewOrder();

    EquitiesEncoder(PillarLogin login, EquitiesSettings settings) {
        this.login = login;
        this.settings = settings;
        this.writer = new FixWriter(login.beginString());
        this.orderRules = new OrderRules(settings);
    }

    @Override
    public Identity identity(Request request) {
        return request instanceof Cross ? Identity.ORDER_KEEPS_ID : Identity.OWN_ID;
    }

    @Override
    public Frame encode(Outbound outbound) {
        Request request = outbound.request();
        if (request instanceof NewOrder order) {
            order(outbound, MsgType.NEW_ORDER_SINGLE, order);
        } else if (request instanceof CancelReplace) {
            // A modify is the same message: the venue knows it by what has changed.
            order(outbound, MsgType.ORDER_CANCEL_REPLACE_REQUEST, outbound.terms());
        } else if (request instanceof Cross cross) {
            cross.terms(cross.sides().choice(0, Field.SIDE) == Side.BUY ? 1 : 0, seller);
            orderRules.check(seller);
            order(outbound, MsgType.NEW_ORDER_SINGLE, seller);
        } else if (request instanceof MassCancel mass) {
            bulkCancel(outbound, mass);
        } else {
            cancel(outbound, outbound.terms());
        }
        return writer.finish();
    }

    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        return ClockIds.compact(id, previous, time, tradingDate);
    }

    private void order(Outbound outbound, char msgType, NewOrder order) {
        today(outbound, order, Field.EFFECTIVE_TIME);
        today(outbound, order, Field.EXPIRE_TIME);
        login.begin(writer, msgType, outbound);
        writer.text(Tags.SENDER_SUB_ID, settings.marketMakerOf(order));
        writer.text(Tags.TARGET_SUB_ID, order.has(RETAIL_BILLING) ? "RET" : "");
        writer.text(PillarTags.ON_BEHALF_OF_SUB_ID, order.trader());
        writer.text(Tags.DELIVER_TO_COMP_ID, order.destination());
        writer.text(Tags.ACCOUNT, order.account());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.character(Tags.EXEC_INST, EquityCodes.execInst(order));
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, EquityCodes.orderType(order));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, order.price());
        writer.character(Tags.SIDE, EquityCodes.side(order));
        CommonFields.stock(writer, order);
        writer.text(Tags.TEXT, order.fields().text(Field.TEXT));
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(EquityCodes.timeInForce(order)));
        writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), MILLISECONDS);
        writer.character(Tags.SETTLMNT_TYP, order.has(CASH_SETTLEMENT) ? '1' : 0);
        writer.number(Tags.MIN_QTY, order.has(Field.MIN_QUANTITY) ? order.minQuantity() : order.minTriggerQuantity());
        writer.number(Tags.MAX_FLOOR, order.displayQuantity() > 0 ? order.displayQuantity() : Fields.ABSENT);
        writer.character(Tags.LOCATE_REQD, EquityCodes.isShort(order) ? 'N' : 0);
        writer.timestamp(Tags.EXPIRE_TIME, order.expireTime(), 0);
        writer.timestamp(Tags.EFFECTIVE_TIME, order.effectiveTime(), 0);
        writer.number(Tags.NO_TRADING_SESSIONS, 1);
        writer.character(Tags.TRADING_SESSION_ID, EquityCodes.tradingSession(order));
        writer.character(Tags.ORDER_CAPACITY, EquityCodes.capacity(settings.capacityOf(order)));
        pillarFields(order);
    }

    private void pillarFields(NewOrder order) {
        Fields fields = order.fields();
        boolean contingent = fields.choice(Field.CROSS_TYPE) == Cross.Type.QUALIFIED_CONTINGENT
                && CommonFields.indexOfTag(fields, PillarTags.SPECIAL_ORD_TYPE) < 0;
        writer.text(PillarTags.LOCATE_BROKER, fields.text(Field.LOCATE_BROKER));
        writer.character(PillarTags.SELF_TRADE_TYPE, CommonFields.selfTrade(order.selfTradePrevention()));
        writer.character(PillarTags.SPECIAL_ORD_TYPE, contingent ? 'T' : 0);
        writer.character(PillarTags.ROUTING_INST, EquityCodes.routing(order, settings));
        writer.price(EquityTags.OFFSET_PRICE, EquityCodes.offset(order));
        writer.character(PillarTags.EXTENDED_EXEC_INST, EquityCodes.extendedExecInst(order));
        writer.character(PillarTags.INTEREST_TYPE, order.has(MARKET_MAKER_QUOTE) ? 'Q' : 0);
        writer.character(PillarTags.ATTRIBUTED_QUOTE, order.has(ATTRIBUTED) ? '1' : 0);
        writer.character(PillarTags.PROACTIVE_IF_LOCKED, EquityCodes.ifLocked(order));
        writer.character(PillarTags.CANCEL_INSTEAD_OF_REPRICE, EquityCodes.insteadOfReprice(order));
        routeToBroker(order);
        writer.character(PillarTags.SUB_ID_INDICATOR, order.has(SELF_TRADE_FIRM_WIDE) ? '1' : 0);
        writer.character(EquityTags.ROUTING_STRATEGY, EquityCodes.routingStrategy(order));
        CommonFields.tags(writer, fields);
    }

    /** Writes a cancel. It has no OrderID (37), which would make it a bulk cancel. */
    private void cancel(Outbound outbound, NewOrder order) {
        login.begin(writer, MsgType.ORDER_CANCEL_REQUEST, outbound);
        writer.text(Tags.SENDER_SUB_ID, settings.marketMakerOf(order));
        writer.text(PillarTags.ON_BEHALF_OF_SUB_ID, order.trader());
        writer.text(Tags.DELIVER_TO_COMP_ID, order.destination());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.character(Tags.SIDE, EquityCodes.side(order));
        CommonFields.stock(writer, order);
        writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), MILLISECONDS);
        routeToBroker(order);
    }

    /** Writes a bulk cancel. It leaves out the session's market maker id, which would narrow it to quotes. */
    private void bulkCancel(Outbound outbound, MassCancel mass) {
        login.begin(writer, MsgType.ORDER_CANCEL_REQUEST, outbound);
        writer.text(Tags.SENDER_SUB_ID, mass.fields().text(Field.MARKET_MAKER_ID));
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.number(Tags.ORDER_ID, EquityCodes.bulkCancel(mass));
        CommonFields.side(writer, mass.side());
        CommonFields.stock(writer, mass);
        writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), MILLISECONDS);
    }

    private void routeToBroker(NewOrder order) {
        writer.character(EquityTags.ROUTE_TO_BROKER, settings.market().isForBroker(order) ? 'Y' : 0);
    }

    private void today(Outbound outbound, NewOrder order, Field field) {
        rules.check(
                !order.has(field) || order.fields().number(field) < newYork.at(outbound.tradingDate(), 24, 0),
                order,
                field,
                "must be today in New York: no order outlives the day");
    }
}
