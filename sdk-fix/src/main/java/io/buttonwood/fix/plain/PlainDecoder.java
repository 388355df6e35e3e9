package io.buttonwood.fix.plain;

import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.ReportReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;

/** Reads reports and rejects by the standard. */
final class PlainDecoder implements Decoder {
    private final FixReader reader = new FixReader();
    private final ReportReader standard = new ReportReader(reader);

    @Override
    public void decode(Frame message, Reports reports) {
        if (reader.wrap(message).character(Tags.MSG_TYPE) != MsgType.EXECUTION_REPORT) {
            standard.other(reports);
            return;
        }
        Report.Type type = standard.type();
        standard.executionReport(reports, type);
        char status = reader.character(Tags.ORD_STATUS);
        if (type == Report.Type.FILL && (status == '4' || status == 'C')) {
            // The rest of the order ended with this fill.
            standard.aboutOrder(reports.add(status == '4' ? Report.Type.CANCELLED : Report.Type.EXPIRED));
        }
    }

    @Override
    public void describe(NewOrder order) {
        standard.describeTerms(order);
        standard.describeInstrument(order);
    }
}
