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

    private final UtpSettings settings;
    private final int firstBranch;
    private final Rules rules = new Rules(UtpDirect.ID);
    private final MessageWriter writer = new MessageWriter();
    private final Text symbol = new Text();

    UtpEncoder(UtpSettings settings) {
        this.settings = settings;
        this.firstBranch =
                settings.firstBranch >= 0 ? settings.firstBranch : OrderIds.defaultBranch(settings.senderCompId);
    }

    @Override
    public Identity identity(Request request) {
        return isReduction(request) && settings.reduceKeepsId ? Identity.ORDER_KEEPS_ID : Identity.OWN_ID;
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
        writer.number(UtpField.ORDER_QTY, order.quantity());
        writer.number(UtpField.MAX_FLOOR_QTY, order.displayQuantity());
        writer.number(UtpField.PRICE, UtpCodes.unscaled(order.price(), scale));
        writer.number(UtpField.OFFSET_PRICE, UtpCodes.unscaled(order.pegOffset(), scale));
        writer.number(UtpField.MINIMUM_TRADE_SIZE, order.minQuantity());
        writer.number(UtpField.STATUS_INDICATORS, UtpCodes.statusIndicators(order));
        writer.number(UtpField.MINIMUM_TRIGGER_VOL, order.minTriggerQuantity());
        writer.character(UtpField.PRICE_SCALE, (char) ('0' + scale));
        writer.text(UtpField.SYMBOL, symbol(order));
        writer.character(UtpField.EXEC_INST, UtpCodes.execInst(order));
        writer.character(UtpField.SIDE, UtpCodes.side(requireNonNull(order.side())));
        writer.character(UtpField.ORDER_TYPE, UtpCodes.orderType(order));
        writer.character(UtpField.TIME_IN_FORCE, UtpCodes.timeInForce(order.timeInForce()));
        writer.character(UtpField.ORDER_CAPACITY, UtpCodes.capacity(requireNonNull(settings.capacity(order))));
        writer.character(UtpField.ROUTING_INSTRUCTION, routing.code);
        writer.character(UtpField.DOT_RESERVE, order.has(Field.DISPLAY_QUANTITY) ? 'Y' : 0);
        writer.text(UtpField.ON_BEHALF_OF_COMP_ID, settings.firm);
        writer.text(UtpField.SENDER_SUB_ID, order.trader());
        writer.text(UtpField.CLEARING_FIRM, order.clearingFirm());
        writer.text(UtpField.ACCOUNT, order.account());
        writer.text(UtpField.CLIENT_ORDER_ID, outbound.clientOrderId());
        writer.text(UtpField.ORIG_CLIENT_ORDER_ID, outbound.previousClientOrderId());
        writer.text(UtpField.CLIENT_ID, order.selfTradeId());
        writer.character(UtpField.SELF_TRADE_TYPE, UtpCodes.selfTradeType(order));
    }

    private void cancel(Outbound outbound, long cancelQuantity, long leavesQuantity) {
        NewOrder order = outbound.previousTerms();
        writer.begin(UtpMessageType.CANCEL_1, outbound.sequenceNumber());
        writer.number(UtpField.ORIGINAL_ORDER_QTY, order.quantity());
        writer.number(UtpField.CANCEL_QTY, cancelQuantity);
        writer.number(UtpField.LEAVES_QTY, leavesQuantity);
        writer.text(UtpField.SYMBOL, symbol(order));
        writer.character(UtpField.SIDE, UtpCodes.side(requireNonNull(order.side())));
        writer.text(UtpField.ON_BEHALF_OF_COMP_ID, settings.firm);
        writer.text(UtpField.SENDER_SUB_ID, order.trader());
        writer.text(UtpField.ACCOUNT, order.account());
        writer.text(UtpField.CLIENT_ORDER_ID, outbound.clientOrderId());
        writer.text(UtpField.ORIG_CLIENT_ORDER_ID, outbound.previousClientOrderId());
    }

    private void reduce(Outbound outbound) {
        Request request = outbound.request();
        long quantity = outbound.terms().quantity();
        rules.check(
                !settings.isOnPillar(outbound.terms()),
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
        writer.text(UtpField.ON_BEHALF_OF_COMP_ID, settings.firm);
        writer.text(UtpField.CLIENT_ORDER_ID, outbound.clientOrderId());
        writer.number(UtpField.BULK_CANCEL_CODE, UtpCodes.bulkCancelCode(request));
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
