package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Request;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import io.buttonwood.fix.pillar.internal.outcry.OutcryEncoder;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;

/** Chooses each request's rules and message. */
final class OptionsEncoder implements Encoder {
    private final RequestRules rules;
    private final FixWriter writer;
    private final OrderMessages orders;
    private final OutcryEncoder outcry;

    OptionsEncoder(Venue venue, RequestRules rules) {
        this.rules = rules;
        this.writer = new FixWriter(venue.login().beginString());
        this.orders = new OrderMessages(venue, writer);
        FloorGateway floor = new FloorGateway(venue);
        this.outcry = new OutcryEncoder(floor, floor.rules(), writer);
    }

    @Override
    public Identity identity(Request request) {
        return request instanceof Allocation ? Identity.PAIR : Identity.OWN_ID;
    }

    @Override
    public Frame encode(Outbound outbound) {
        if (OutcryEncoder.covers(outbound)) {
            outcry.write(outbound);
        } else {
            rules.check(outbound);
            orders.write(outbound);
        }
        return writer.finish();
    }

    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        return PillarLogin.generateId(id, previous, time, tradingDate);
    }
}
