package io.buttonwood.fix.pillar.internal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Rows;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.session.spi.Outbound;

/** Writes the runs of fields that Pillar's electronic and floor option messages share. */
public final class PillarOptionWriter {
    private static final String NEW_ORDER = "D";
    private static final String REPLACE = "G";
    private static final char CORE_SESSION = '2';

    private final PillarOptionSettings settings;
    private final FixWriter writer;

    public PillarOptionWriter(PillarOptionSettings settings, FixWriter writer) {
        this.settings = settings;
        this.writer = writer;
    }

    /** Writes a header, which takes its trader and directed market maker from these fields. */
    public void begin(String msgType, Outbound outbound, CharSequence marketMaker, Fields fields) {
        settings.login().begin(writer, msgType, outbound);
        writer.text(Tags.SENDER_SUB_ID, marketMaker);
        writer.text(PillarTags.ON_BEHALF_OF_SUB_ID, fields.text(Field.TRADER));
        writer.text(Tags.DELIVER_TO_COMP_ID, fields.text(Field.DIRECTED_TO));
    }

    /** Writes the header of a message for the party that has these terms. */
    public void begin(String msgType, Outbound outbound, NewOrder party) {
        begin(msgType, outbound, settings.marketMaker(party.capacity(), party.marketMakerId()), party.fields());
    }

    /** Starts a new order or a replace, single or complex, up to its ClOrdID (11). */
    public void beginOrder(Outbound outbound, NewOrder order) {
        boolean replace = outbound.request() instanceof CancelReplace;
        String complex = replace ? OptionCodes.REPLACE_COMPLEX : OptionCodes.NEW_COMPLEX;
        begin(order.has(Field.LEGS) ? complex : replace ? REPLACE : NEW_ORDER, outbound, order);
        writer.text(Tags.ACCOUNT, order.account());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
    }

    /** Writes an order's capacity, trading session and clearing: tags 204, 386, 336, 439, 440 and 526. */
    public void capacityAndClearing(NewOrder order) {
        writer.character(Tags.CUSTOMER_OR_FIRM, OptionCodes.capacity(order.capacity()));
        coreSession();
        CommonFields.clearing(writer, order);
    }

    public void coreSession() {
        writer.number(Tags.NO_TRADING_SESSIONS, 1);
        writer.character(Tags.TRADING_SESSION_ID, CORE_SESSION);
    }

    /** Writes one leg. Its strike is given, as that of a FLEX series may be 0. */
    public void leg(Rows legs, int leg, long strike, boolean reversed) {
        Option option = (Option) requireNonNull(legs.instrument(leg));
        OpenClose openClose = (OpenClose) legs.choice(leg, Field.OPEN_CLOSE);
        writer.text(OptionTags.LEG_SYMBOL, option.root());
        writer.character(OptionTags.LEG_POSITION_EFFECT, FixCodes.openClose(openClose));
        writer.text(OptionTags.LEG_CFI_CODE, OptionCodes.cfiCode(option));
        writer.number(OptionTags.LEG_MATURITY_DATE, Symbols.expiry(option));
        writer.price(OptionTags.LEG_STRIKE_PRICE, strike);
        writer.number(OptionTags.LEG_RATIO_QTY, legs.number(leg, Field.RATIO));
        writer.character(OptionTags.LEG_SIDE, OptionCodes.legSide(legs, leg, reversed));
        writer.text(OptionTags.LEG_REF_ID, legs.text(leg, Field.LEG_ID));
    }
}
