package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.fix.codec.ClockIds;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;

/** Chooses each request's message. */
final class OptionsEncoder implements Encoder {
    private final RequestRules rules;
    private final FixWriter writer;
    private final SingleMessages singles;
    private final SpreadMessages spreads;
    private final FirmMessages firm;

    OptionsEncoder(CgwSettings settings, RequestRules rules) {
        this.rules = rules;
        this.writer = new FixWriter(settings.login().beginString());
        this.singles = new SingleMessages(settings, writer);
        this.spreads = new SpreadMessages(settings, writer, singles);
        this.firm = new FirmMessages(settings, writer);
    }

    @Override
    public Identity identity(Request request) {
        if (request instanceof CancelReplace replace && replace.fast()) {
            return Identity.ORDER_KEEPS_ID;
        }
        boolean silent =
                request instanceof Affirmation || (request instanceof MassCancel && !request.has(Field.UNDERLYING));
        return silent ? Identity.UNACKNOWLEDGED : Identity.OWN_ID;
    }

    @Override
    public Frame encode(Outbound outbound) {
        rules.check(outbound);
        Request request = outbound.request();
        if (request instanceof Cross cross) {
            spreads.cross(outbound, cross);
        } else if (request instanceof Allocation allocation) {
            firm.allocation(outbound, allocation);
        } else if (request instanceof RiskConfigure risk) {
            firm.riskConfigure(outbound, risk);
        } else if (request instanceof MassCancel mass) {
            firm.massCancel(outbound, mass);
        } else if (outbound.terms().has(Field.LEGS)) {
            spreads.write(outbound);
        } else {
            singles.write(outbound);
        }
        return writer.finish();
    }

    /** Generates the date and 12 digits: a cross needs digits, a risk request at most 20, and a GTC order the date. */
    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        return ClockIds.digits(id, previous, time, tradingDate);
    }
}
