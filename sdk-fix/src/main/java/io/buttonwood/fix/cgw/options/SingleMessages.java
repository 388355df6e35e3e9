package io.buttonwood.fix.cgw.options;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Request;
import io.buttonwood.fix.arca.internal.ArcaFields;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** Writes the messages about one series: 7.1 to 7.4 of the specification, and the floor cross of 4.5. */
final class SingleMessages {
    private static final char NEW_TRANSACTION = '0';
    private static final char FILLED = '2';

    private final CgwSettings settings;
    private final ArcaLogin login;
    private final FixWriter writer;
    private final Text marketMaker = new Text();

    SingleMessages(CgwSettings settings, FixWriter writer) {
        this.settings = settings;
        this.login = settings.login();
        this.writer = writer;
    }

    static void series(FixWriter writer, @Nullable Instrument instrument) {
        if (!(instrument instanceof Option option)) {
            throw new Rules(CgwOptions.ID).broken(Field.INSTRUMENT, String.valueOf(instrument), "must be an option");
        }
        CommonFields.option(writer, option);
    }

    /** Ends the header of a new order, single or complex, with who sends it. */
    void sender(NewOrder order) {
        Text subId = settings.marketMaker(order.capacity(), order.marketMakerId(), marketMaker)
                .append(order.trader());
        writer.raw(Tags.SENDER_SUB_ID, subId);
        writer.text(Tags.ON_BEHALF_OF_COMP_ID, login.onBehalfOfCompId);
    }

    /** Writes tag 115 and the ids that begin a replace, single or complex. */
    void replaceIds(Outbound outbound, boolean fast) {
        writer.text(Tags.ON_BEHALF_OF_COMP_ID, login.onBehalfOfCompId);
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, fast ? outbound.firstClientOrderId() : outbound.previousClientOrderId());
        writer.text(Tags.ORDER_ID, fast ? outbound.venueOrderId() : "");
    }

    void write(Outbound outbound) {
        Request request = outbound.request();
        NewOrder order = outbound.terms();
        if (request instanceof Cancel) {
            cancel(outbound, order);
        } else if (request instanceof CancelReplace replace) {
            replace(outbound, order, replace.fast());
        } else if (order.has(Field.TRADE_ID)
                && !(request instanceof Affirmation)
                && !settings.uses(CgwOptions.Alternative.FLOOR_CROSS_AS_ORDER)) {
            floorReport(outbound, order);
        } else {
            order(outbound, order, MsgType.NEW_ORDER_SINGLE);
        }
    }

    private void order(Outbound outbound, NewOrder order, char msgType) {
        Fields fields = order.fields();
        login.begin(writer, msgType, outbound);
        sender(order);
        writer.text(
                Tags.DELIVER_TO_COMP_ID,
                order.has(Field.CONTRA_ID) ? fields.text(Field.CONTRA_ID) : order.directedTo());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ACCOUNT, order.account());
        terms(order);
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.character(Tags.CUSTOMER_OR_FIRM, CgwCodes.capacity(order.capacity()));
        writer.number(CgwTags.CONTRACT_MULTIPLIER, order.multiplier());
        writer.text(OptionTags.TRADE_CONDITION, fields.text(Field.TRADE_CONDITION));
        ArcaFields.tradingSessions(writer, false, order.has(Field.TRADING_SESSIONS), false);
        CommonFields.clearing(writer, order);
        writer.character(
                CgwTags.STRATEGY_INDICATOR, fields.number(Field.PART_OF_SPREAD) == 1 ? CgwCodes.PART_OF_SPREAD : 0);
        writer.text(CgwTags.TRADE_ID, fields.text(Field.TRADE_ID));
        writer.character(ArcaTags.NO_SELF_TRADE, ArcaFields.selfTrade(order.selfTradePrevention()));
        writer.character(CgwTags.CAP_STRATEGY, FixCodes.flag(order, Field.CAP_STRATEGY));
        writer.character(ArcaTags.EXTENDED_EXEC_INST, CgwCodes.extendedExecInst(order));
        writer.character(ArcaTags.EXTENDED_PNP, CgwCodes.extendedPnp(order));
    }

    /** Writes a floor cross as a fill. With no layout specified, it has the order's fields and those that FIX needs. */
    private void floorReport(Outbound outbound, NewOrder order) {
        order(outbound, order, MsgType.EXECUTION_REPORT);
        writer.text(Tags.ORDER_ID, outbound.clientOrderId());
        writer.text(Tags.EXEC_ID, outbound.clientOrderId());
        writer.character(Tags.EXEC_TRANS_TYPE, NEW_TRANSACTION);
        writer.character(Tags.ORD_STATUS, FILLED);
        writer.character(Tags.EXEC_TYPE, login.version() == FixVersion.FIX40 ? 0 : FILLED);
        writer.number(Tags.LAST_QTY, order.quantity());
        writer.price(Tags.LAST_PX, order.price());
        writer.number(Tags.CUM_QTY, order.quantity());
        writer.number(Tags.LEAVES_QTY, 0);
        writer.price(Tags.AVG_PX, order.price());
        writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), login.timeDecimals());
    }

    private void cancel(Outbound outbound, NewOrder order) {
        login.begin(writer, MsgType.ORDER_CANCEL_REQUEST, outbound);
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        terms(order);
        writer.text(OptionTags.CLEARING_ACCOUNT, order.clearingAccount());
    }

    private void replace(Outbound outbound, NewOrder order, boolean fast) {
        login.begin(writer, MsgType.ORDER_CANCEL_REPLACE_REQUEST, outbound);
        replaceIds(outbound, fast);
        terms(order);
        ArcaFields.tradingSessions(writer, false, order.has(Field.TRADING_SESSIONS), false);
        writer.character(ArcaTags.EXTENDED_EXEC_INST, fast ? ArcaTags.FAST_REPLACE : 0);
    }

    /** Writes the terms that a cancel and a replace must repeat. */
    private void terms(NewOrder order) {
        series(writer, order.instrument());
        writer.text(CgwTags.SECURITY_EXCHANGE, settings.exchange());
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, CgwCodes.orderType(order));
        writer.price(Tags.PRICE, order.price());
        writer.price(Tags.STOP_PX, order.stopPrice());
        writer.character(Tags.TIME_IN_FORCE, CgwCodes.timeInForce(order));
        writer.text(Tags.EXEC_INST, CgwCodes.execInst(order));
        writer.number(Tags.MAX_FLOOR, order.displayQuantity());
    }
}
