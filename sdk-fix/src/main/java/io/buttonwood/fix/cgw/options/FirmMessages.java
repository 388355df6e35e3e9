package io.buttonwood.fix.cgw.options;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Field;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;

/** Writes bulk cancels (7.8 of the specification), allocations (9.2) and risk requests (10). */
final class FirmMessages {
    private static final char NEW_ALLOCATION = '0';
    private static final char CONFIGURE_AND_ENABLE = 'S';
    private static final char PROPRIETARY_ID = 'D';
    private static final int ORDER_ORIGINATION_FIRM = 13;
    private static final char INCLUDED = '1';
    private static final char CANCEL_AND_DISABLE = '3';
    private static final char ONE_UNDERLYING = '2';

    private final CgwSettings settings;
    private final ArcaLogin login;
    private final FixWriter writer;
    private final Text marketMaker = new Text();

    FirmMessages(CgwSettings settings, FixWriter writer) {
        this.settings = settings;
        this.login = settings.login();
        this.writer = writer;
    }

    void allocation(Outbound outbound, Allocation allocation) {
        NewOrder order = outbound.terms();
        int leg = order.legs().indexOf(Field.LEG_ID, allocation.legId());
        boolean bought = (leg < 0 ? order.side() : order.legs().choice(leg, Field.SIDE)) == Side.BUY;
        Rows rows = allocation.allocations();
        login.begin(writer, CgwCodes.ALLOCATION, outbound);
        writer.text(CgwTags.ALLOC_ID, outbound.clientOrderId());
        writer.character(CgwTags.ALLOC_TRANS_TYPE, NEW_ALLOCATION);
        writer.number(CgwTags.NO_ORDERS, 1);
        writer.text(Tags.CL_ORD_ID, outbound.previousClientOrderId());
        writer.text(Tags.EXEC_ID, allocation.tradeId());
        SingleMessages.series(
                writer, leg < 0 ? order.instrument() : order.legs().instrument(leg));
        writer.text(CgwTags.SECURITY_EXCHANGE, settings.exchange());
        writer.character(
                Tags.SIDE,
                FixCodes.side(
                        bought != settings.uses(CgwOptions.Alternative.ALLOCATE_OPPOSITE_SIDE) ? Side.BUY : Side.SELL));
        writer.number(CgwTags.SHARES, allocation.quantity());
        writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), login.timeDecimals());
        writer.character(CgwTags.STRATEGY_INDICATOR, leg < 0 ? 0 : CgwCodes.PART_OF_SPREAD);
        writer.number(CgwTags.NO_ALLOCS, rows.size());
        for (int row = 0; row < rows.size(); row++) {
            Enum<?> capacity = rows.choice(row, Field.CAPACITY);
            writer.number(CgwTags.ALLOC_SHARES, rows.number(row, Field.QUANTITY));
            writer.raw(
                    Tags.SENDER_SUB_ID,
                    settings.marketMaker(capacity, rows.text(row, Field.MARKET_MAKER_ID), marketMaker));
            writer.character(Tags.OPEN_CLOSE, FixCodes.openClose((OpenClose) rows.choice(row, Field.OPEN_CLOSE)));
            writer.character(Tags.CUSTOMER_OR_FIRM, CgwCodes.capacity(capacity));
            writer.text(OptionTags.CLEARING_FIRM, rows.text(row, Field.CLEARING_FIRM));
            writer.text(OptionTags.OPTIONAL_DATA, rows.text(row, Field.CLEARING_DATA));
        }
    }

    void riskConfigure(Outbound outbound, RiskConfigure risk) {
        login.begin(writer, CgwCodes.RISK_CONFIGURE, outbound);
        writer.text(CgwTags.RISK_LIMIT_REQUEST_ID, outbound.clientOrderId());
        writer.number(CgwTags.NO_PARTY_RISK_LIMITS, 1);
        writer.character(CgwTags.LIST_UPDATE_ACTION, CONFIGURE_AND_ENABLE);
        writer.number(CgwTags.NO_PARTY_DETAILS, 1);
        writer.text(CgwTags.PARTY_DETAIL_ID, login.firm);
        writer.character(CgwTags.PARTY_DETAIL_ID_SOURCE, PROPRIETARY_ID);
        writer.number(CgwTags.PARTY_DETAIL_ROLE, ORDER_ORIGINATION_FIRM);
        writer.number(CgwTags.NO_RISK_LIMITS, 1);
        writer.number(CgwTags.NO_RISK_LIMIT_TYPES, 1);
        writer.number(CgwTags.RISK_LIMIT_TYPE, CgwCodes.limitType(requireNonNull(risk.limitType())));
        writer.number(CgwTags.RISK_LIMIT_AMOUNT, risk.limit());
        if (!risk.all()) {
            writer.number(CgwTags.NO_RISK_INSTRUMENT_SCOPES, 1);
            writer.character(CgwTags.INSTRUMENT_SCOPE_OPERATOR, INCLUDED);
            writer.text(CgwTags.INSTRUMENT_SCOPE_SYMBOL, risk.underlying());
        }
        writer.text(CgwTags.INSTRUMENT_SCOPE_SECURITY_TYPE, OptionCodes.OPTION);
        writer.text(CgwTags.INSTRUMENT_SCOPE_SECURITY_EXCHANGE, settings.exchange());
    }

    void massCancel(Outbound outbound, MassCancel mass) {
        if (mass.has(Field.UNDERLYING)) {
            riskMassCancel(outbound, mass);
        } else {
            bulkCancel(outbound);
        }
    }

    private void riskMassCancel(Outbound outbound, MassCancel mass) {
        login.begin(writer, CgwCodes.RISK_MASS_CANCEL, outbound);
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.SYMBOL, mass.underlying());
        writer.text(Tags.SECURITY_TYPE, OptionCodes.OPTION);
        writer.text(CgwTags.SECURITY_EXCHANGE, settings.exchange());
        writer.number(CgwTags.NO_PARTY_IDS, 1);
        writer.text(CgwTags.PARTY_ID, login.firm);
        writer.character(CgwTags.PARTY_ID_SOURCE, PROPRIETARY_ID);
        writer.number(CgwTags.PARTY_ROLE, ORDER_ORIGINATION_FIRM);
        writer.character(CgwTags.MASS_ACTION_TYPE, CANCEL_AND_DISABLE);
        writer.character(CgwTags.MASS_ACTION_SCOPE, ONE_UNDERLYING);
    }

    private void bulkCancel(Outbound outbound) {
        login.begin(writer, MsgType.ORDER_CANCEL_REQUEST, outbound);
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ACCOUNT, login.firm);
        writer.text(Tags.ORDER_ID, ArcaTags.CANCEL_PERMIT);
        writer.text(Tags.SECURITY_TYPE, OptionCodes.OPTION);
        writer.text(CgwTags.SECURITY_EXCHANGE, settings.exchange());
    }
}
