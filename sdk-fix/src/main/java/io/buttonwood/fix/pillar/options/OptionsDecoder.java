package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.pillar.internal.PillarDecoder;
import io.buttonwood.fix.pillar.internal.outcry.OutcryReports;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;

/** Chooses who reads each message. */
final class OptionsDecoder implements Decoder {
    private final PillarDecoder shared = new PillarDecoder();
    private final FixReader reader = shared.reader();
    private final OrderReports orders = new OrderReports(shared);
    private final OutcryReports outcry = new OutcryReports(shared);

    @Override
    public void open(String login) {
        shared.open(login);
    }

    @Override
    public boolean isCopy() {
        return shared.isCopy();
    }

    @Override
    public void decode(Frame message, Reports reports) {
        reader.wrap(message);
        if (reader.character(Tags.MSG_TYPE) == MsgType.EXECUTION_REPORT) {
            outcry.refine(orders.read(reports));
        } else {
            shared.read(reports);
        }
    }

    @Override
    public void describe(NewOrder order) {
        outcry.describe(order);
        orders.describe(order);
    }
}
