package io.buttonwood.fix.pillar.internal.outcry;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.PutCall;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.session.spi.Outbound;

/** The runs of fields that several of the tables have. */
final class Blocks {
    private final Gateway gateway;
    private final FixWriter writer;

    Blocks(Gateway gateway, FixWriter writer) {
        this.gateway = gateway;
        this.writer = writer;
    }

    /** The header, for whoever has these terms. */
    void begin(String msgType, Outbound outbound, NewOrder party) {
        gateway.login().begin(writer, msgType, outbound);
        writer.text(Tags.SENDER_SUB_ID, gateway.marketMaker(party));
        writer.text(PillarTags.ON_BEHALF_OF_SUB_ID, party.trader());
    }

    /** The strike is given, as it is 0 for a percentage and then what the FLEX price made it. */
    void series(Option series, long strike) {
        writer.text(Tags.SYMBOL, series.root());
        writer.number(Tags.MATURITY_MONTH_YEAR, Symbols.expiry(series) / 100);
        writer.character(Tags.PUT_OR_CALL, series.putCall() == PutCall.CALL ? '1' : '0');
        writer.price(Tags.STRIKE_PRICE, strike);
        writer.padded(Tags.MATURITY_DAY, series.expiry().getDayOfMonth(), 2);
    }

    void clearing(NewOrder party) {
        writer.text(OptionTags.CLEARING_FIRM, party.clearingFirm());
        writer.text(OptionTags.CLEARING_ACCOUNT, party.clearingAccount());
        writer.text(OptionTags.OPTIONAL_DATA, party.clearingData());
    }
}
