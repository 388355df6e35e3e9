package io.buttonwood.fix.gccg;

import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.arca.ArcaDecoder;
import io.buttonwood.fix.arca.ArcaTags;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;

/** Adds crosses and the answers to bulk cancels to what the gateways share. */
final class GccgDecoder implements Decoder {
    private final ArcaDecoder arca = new ArcaDecoder(GccgCodes::liquidity);
    private final FixReader reader = arca.reader();

    @Override
    public void open(String login) {
        arca.open(login);
    }

    @Override
    public boolean isCopy() {
        return arca.isCopy();
    }

    @Override
    public void decode(Frame message, Reports reports) {
        reader.wrap(message);
        Report report = arca.read(reports);
        if (reader.is(Tags.ORDER_ID, ArcaTags.CANCEL_SESSION) || reader.is(Tags.ORDER_ID, ArcaTags.CANCEL_PERMIT)) {
            bulkCancelAnswer(report);
            return;
        }
        char side = reader.character(Tags.SIDE);
        switch (report.type) {
            // One side of a cross may trade with the book. Side 8 or 9 is both.
            case FILL, BUST, CORRECTION -> report.side = FixCodes.side(side);
            case CANCELLED -> {
                if ((side == GccgCodes.CROSS || side == GccgCodes.CROSS_SHORT) && reader.has(Tags.ORIG_CL_ORD_ID)) {
                    // The cancel named one side, and has ended the other too.
                    Report other = arca.standard().aboutOrder(reports.add(Report.Type.CANCELLED));
                    other.clientOrderId.set(other.originalClientOrderId);
                }
            }
            default -> {}
        }
    }

    @Override
    public void describe(NewOrder order) {
        arca.describe(order);
    }

    /** The acknowledgement has no stated layout, so anything but a reject counts as one. */
    private void bulkCancelAnswer(Report report) {
        report.venueOrderId.clear();
        if (arca.isCopy()) {
            report.type = Report.Type.UNKNOWN;
            report.reason.set("the answer to another session's bulk cancel");
        } else if (report.type != Report.Type.REJECTED && report.type != Report.Type.CANCEL_REJECTED) {
            report.type = Report.Type.ACCEPTED;
        }
    }
}
