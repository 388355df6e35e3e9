package io.buttonwood.binary.utp;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import java.util.List;

/** Writes each request as the smallest variant that carries it. MEOrderID stays null: the venue does not read it. */
final class UtpEncoder implements Encoder {
    private static final List<UtpMessageType> NEW_ORDERS = List.of(
            UtpMessageType.NEW_ORDER_1,
            UtpMessageType.NEW_ORDER_2,
            UtpMessageType.NEW_ORDER_3,
            UtpMessageType.NEW_ORDER_4);
    private static final List<UtpMessageType> REPLACES = List.of(
            UtpMessageType.REPLACE_1, UtpMessageType.REPLACE_2, UtpMessageType.REPLACE_3, UtpMessageType.REPLACE_4);

    private final Login login;
    private final int firstBranch;
    private final Rules rules = new Rules(UtpDirect.ID);
    private final MessageWriter writer = new MessageWriter();
    private final Text symbol = new Text();

    UtpEncoder(Login login) {
        this.login = login;
        this.firstBranch = login.firstBranch >= 0 ? login.firstBranch : OrderIds.defaultBranch(login.senderCompId);
    }

    @Override
    public Identity identity(Request request) {
        return isReduction(request) && login.reduceKeepsId ? Identity.ORDER_KEEPS_ID : Identity.OWN_ID;
    }

    @Override
    public Frame encode(Outbound outbound) {
        Request request = outbound.request();
        OrderIds.checkDate(outbound.clientOrderId(), outbound.tradingDate(), rules);
        if (request instanceof MassCancel mass) {
            bulkCancel(outbound, mass);
        } else if (request instanceof Cancel) {
            cancel(outbound, 0, 0);
        } else if (isReduction(request)) {
            reduce(outbound);
        } else {
            order(outbound, request instanceof NewOrder ? NEW_ORDERS : REPLACES);
        }
        return writer.finish();
    }

    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        return OrderIds.generate(id, firstBranch, previous, tradingDate, rules);
    }

    private void order(Outbound outbound, List<UtpMessageType> variants) {
        NewOrder order = outbound.terms();
        Routing routing = requireNonNull(Routing.of(order));
        int scale = UtpCodes.priceScale(order);
        writer.begin(variants.get(variant(order, routing) - 1), outbound.sequenceNumber());
        writer.number(Row.ORDER_QTY, order.quantity());
        writer.number(Row.MAX_FLOOR_QTY, order.displayQuantity());
        writer.number(Row.PRICE, UtpCodes.unscaled(order.price(), scale));
        writer.number(Row.OFFSET_PRICE, UtpCodes.unscaled(order.pegOffset(), scale));
        writer.number(Row.MINIMUM_TRADE_SIZE, order.minQuantity());
        writer.number(Row.STATUS_INDICATORS, UtpCodes.statusIndicators(order));
        writer.number(Row.MINIMUM_TRIGGER_VOL, order.minTriggerQuantity());
        writer.character(Row.PRICE_SCALE, (char) ('0' + scale));
        writer.text(Row.SYMBOL, symbol(order));
        writer.character(Row.EXEC_INST, UtpCodes.execInst(order));
        writer.character(Row.SIDE, UtpCodes.side(requireNonNull(order.side())));
        writer.character(Row.ORDER_TYPE, UtpCodes.orderType(order));
        writer.character(Row.TIME_IN_FORCE, UtpCodes.timeInForce(order.timeInForce()));
        writer.character(Row.ORDER_CAPACITY, UtpCodes.capacity(requireNonNull(login.capacity(order))));
        writer.character(Row.ROUTING_INSTRUCTION, routing.code);
        writer.character(Row.DOT_RESERVE, order.has(Field.DISPLAY_QUANTITY) ? 'Y' : 0);
        writer.text(Row.ON_BEHALF_OF_COMP_ID, login.firm);
        writer.text(Row.SENDER_SUB_ID, order.trader());
        writer.text(Row.CLEARING_FIRM, order.clearingFirm());
        writer.text(Row.ACCOUNT, order.account());
        writer.text(Row.CLIENT_ORDER_ID, outbound.clientOrderId());
        writer.text(Row.ORIG_CLIENT_ORDER_ID, outbound.previousClientOrderId());
        writer.text(Row.CLIENT_ID, order.selfTradeId());
        writer.character(Row.SELF_TRADE_TYPE, UtpCodes.selfTradeType(order));
    }

    private void cancel(Outbound outbound, long cancelQuantity, long leavesQuantity) {
        NewOrder order = outbound.previousTerms();
        writer.begin(UtpMessageType.CANCEL_1, outbound.sequenceNumber());
        writer.number(Row.ORIGINAL_ORDER_QTY, order.quantity());
        writer.number(Row.CANCEL_QTY, cancelQuantity);
        writer.number(Row.LEAVES_QTY, leavesQuantity);
        writer.text(Row.SYMBOL, symbol(order));
        writer.character(Row.SIDE, UtpCodes.side(requireNonNull(order.side())));
        writer.text(Row.ON_BEHALF_OF_COMP_ID, login.firm);
        writer.text(Row.SENDER_SUB_ID, order.trader());
        writer.text(Row.ACCOUNT, order.account());
        writer.text(Row.CLIENT_ORDER_ID, outbound.clientOrderId());
        writer.text(Row.ORIG_CLIENT_ORDER_ID, outbound.previousClientOrderId());
    }

    private void reduce(Outbound outbound) {
        Request request = outbound.request();
        long quantity = outbound.terms().quantity();
        rules.check(
                !login.isOnPillar(outbound.terms()),
                request,
                Field.REDUCE_ONLY,
                "is not supported on Pillar: leave it out, as a replace that only lowers the quantity keeps its place");
        rules.check(
                quantity > outbound.cumQuantity(),
                request,
                Field.QUANTITY,
                "must be above what is filled: to leave nothing open, cancel the order");
        cancel(outbound, outbound.previousTerms().quantity() - quantity, quantity - outbound.cumQuantity());
    }

    private void bulkCancel(Outbound outbound, MassCancel request) {
        writer.begin(UtpMessageType.CANCEL_2, outbound.sequenceNumber());
        writer.text(Row.ON_BEHALF_OF_COMP_ID, login.firm);
        writer.text(Row.CLIENT_ORDER_ID, outbound.clientOrderId());
        writer.number(Row.BULK_CANCEL_CODE, UtpCodes.bulkCancelCode(request));
    }

    private CharSequence symbol(NewOrder order) {
        Equity stock = (Equity) requireNonNull(order.instrument());
        return stock.suffix().isEmpty()
                ? stock.root()
                : symbol.set(stock.root()).append(' ').append(stock.suffix());
    }

    private static int variant(NewOrder order, Routing routing) {
        if (order.has(Field.PEG) || order.has(Field.MIN_TRIGGER_QUANTITY)) {
            return 4;
        } else if (order.has(Field.SELF_TRADE_ID)) {
            return 3;
        }
        return order.has(Field.MIN_QUANTITY) || routing == Routing.RPI || routing.isRetailTaker() ? 2 : 1;
    }

    private static boolean isReduction(Request request) {
        return request instanceof CancelReplace replace && replace.reduceOnly();
    }
}
