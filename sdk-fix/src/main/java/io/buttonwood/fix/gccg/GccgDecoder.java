package io.buttonwood.fix.gccg;

import io.buttonwood.fix.arca.internal.ArcaDecoder;
import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonReports;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;

/** Adds crosses and the answers to bulk cancels to what the gateways share. */
final class GccgDecoder extends ArcaDecoder {
    GccgDecoder() {
        super(GccgCodes::liquidity);
    }

    @Override
    public void decode(Frame message, Reports reports) {
        reader.wrap(message);
        Report report = read(reports);
        if (reader.is(Tags.ORDER_ID, ArcaTags.CANCEL_SESSION) || reader.is(Tags.ORDER_ID, ArcaTags.CANCEL_PERMIT)) {
            bulkCancelAnswer(report);
        } else if (CommonReports.isTrade(report.type)) {
            // One side of a cross may trade with the book. Side 8 or 9 is both.
            report.side = FixCodes.side(reader.character(Tags.SIDE));
        }
    }

    /** Reads the answer to a bulk cancel. Its layout is not specified, and anything but a reject counts as accepted. */
    private void bulkCancelAnswer(Report report) {
        report.venueOrderId.clear();
        if (isCopy()) {
            report.type = Report.Type.UNKNOWN;
            report.reason.set("the answer to another session's bulk cancel");
        } else if (report.type != Report.Type.REJECTED && report.type != Report.Type.CANCEL_REJECTED) {
            report.type = Report.Type.ACCEPTED;
        }
    }
}
