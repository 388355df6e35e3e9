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
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** Writes the messages about one series: 7.1 to 7.4 of the specification, and the floor cross of 4.5. */
final class SingleMessages {
    private static final char NEW_TRANSACTION = '0';
    private static final char FILLED = '2';

    private final Venue venue;
    private final ArcaLogin login;
    private final FixWriter writer;
    private final Text marketMaker = new Text();

    SingleMessages(Venue venue, FixWriter writer) {
        this.venue = venue;
        this.login = venue.login();
        this.writer = writer;
    }

    static void series(FixWriter writer, @Nullable Instrument instrument) {
        if (!(instrument instanceof Option option)) {
            throw new Rules(CgwOptions.ID).broken(Field.INSTRUMENT, String.valueOf(instrument), "must be an option");
        }
        writer.text(Tags.SYMBOL, option.root());
        writer.text(Tags.SECURITY_TYPE, Codes.OPTION);
        Symbols.series(writer, option);
    }

    /** Tags 41 and 37 of a replace. */
    static void original(FixWriter writer, Outbound outbound, boolean fast) {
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
                && !venue.uses(CgwOptions.Alternative.FLOOR_CROSS_AS_ORDER)) {
            floorReport(outbound, order);
        } else {
            order(outbound, order, MsgType.NEW_ORDER_SINGLE);
        }
    }

    private void order(Outbound outbound, NewOrder order, char msgType) {
        Fields fields = order.fields();
        login.begin(writer, msgType, outbound);
        writer.raw(
                Tags.SENDER_SUB_ID,
                venue.marketMaker(order.capacity(), order.marketMakerId(), marketMaker)
                        .append(order.trader()));
        writer.text(Tags.ON_BEHALF_OF_COMP_ID, login.onBehalfOfCompId());
        writer.text(
                Tags.DELIVER_TO_COMP_ID,
                order.has(Field.CONTRA_ID) ? fields.text(Field.CONTRA_ID) : order.directedTo());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ACCOUNT, order.account());
        terms(order);
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.character(Tags.CUSTOMER_OR_FIRM, Codes.capacity(order.capacity()));
        writer.number(CgwTags.CONTRACT_MULTIPLIER, order.multiplier());
        writer.text(OptionTags.TRADE_CONDITION, fields.text(Field.TRADE_CONDITION));
        ArcaFields.tradingSessions(writer, false, order.has(Field.TRADING_SESSIONS), false);
        writer.text(OptionTags.CLEARING_FIRM, order.clearingFirm());
        writer.text(OptionTags.CLEARING_ACCOUNT, order.clearingAccount());
        writer.text(OptionTags.OPTIONAL_DATA, order.clearingData());
        writer.character(
                CgwTags.STRATEGY_INDICATOR, fields.number(Field.PART_OF_SPREAD) == 1 ? Codes.PART_OF_SPREAD : 0);
        writer.text(CgwTags.TRADE_ID, fields.text(Field.TRADE_ID));
        writer.character(ArcaTags.NO_SELF_TRADE, ArcaFields.selfTrade(order.selfTradePrevention()));
        writer.character(CgwTags.CAP_STRATEGY, FixCodes.flag(order, Field.CAP_STRATEGY));
        writer.character(ArcaTags.EXTENDED_EXEC_INST, Codes.extendedExecInst(order));
        writer.character(ArcaTags.EXTENDED_PNP, Codes.extendedPnp(order));
    }

    /** The specification gives no layout: these are the order's fields, and those that FIX needs in a fill. */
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
        writer.text(Tags.ON_BEHALF_OF_COMP_ID, login.onBehalfOfCompId());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        original(writer, outbound, fast);
        terms(order);
        ArcaFields.tradingSessions(writer, false, order.has(Field.TRADING_SESSIONS), false);
        writer.character(ArcaTags.EXTENDED_EXEC_INST, fast ? ArcaTags.FAST_REPLACE : 0);
    }

    /** What a cancel and a replace must repeat. */
    private void terms(NewOrder order) {
        series(writer, order.instrument());
        writer.text(CgwTags.SECURITY_EXCHANGE, venue.exchange());
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, Codes.orderType(order));
        writer.price(Tags.PRICE, order.price());
        writer.price(Tags.STOP_PX, order.stopPrice());
        writer.character(Tags.TIME_IN_FORCE, Codes.timeInForce(order));
        writer.text(Tags.EXEC_INST, Codes.execInst(order));
        writer.number(Tags.MAX_FLOOR, order.displayQuantity());
    }
}
