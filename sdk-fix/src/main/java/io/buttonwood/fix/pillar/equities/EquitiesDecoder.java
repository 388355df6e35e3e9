package io.buttonwood.fix.pillar.equities;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Side;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.pillar.internal.PillarDecoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;

/** Reads stock reports. It adds Texas's crosses, and the terms that a cancel of an external order must repeat. */
final class EquitiesDecoder extends PillarDecoder {
    @Override
    public void decode(Frame message, Reports reports) {
        reader.wrap(message);
        Report report = read(reports);
        char side = reader.character(Tags.SIDE);
        if (report.type == Report.Type.FILL && FixCodes.side(side) != null) {
            // The fill of a cross is for this side alone, and its status must not end the other side.
            report.side = FixCodes.side(side);
            report.status = null;
        } else if (report.type == Report.Type.CANCELLED
                && EquityCodes.crossSale(side) != null
                && !report.originalClientOrderId.isEmpty()) {
            // The cancel named one side, and has ended the other too.
            Report other = standard.aboutOrder(reports.add(Report.Type.CANCELLED));
            other.clientOrderId.set(report.originalClientOrderId);
            other.reasonCode = report.reasonCode;
            other.transactTime = report.transactTime;
        }
    }

    @Override
    public void describe(NewOrder order) {
        Side sale = EquityCodes.crossSale(reader.character(Tags.SIDE));
        // In a broker's allocation of a cross, the cross's code stands for its sale.
        if (sale != null && reader.has(EquityTags.PARENT_FIRM_CL_ORD_ID)) {
            order.side(sale);
        }
        order.destination(reader.string(Tags.ON_BEHALF_OF_COMP_ID));
        super.describe(order);
    }
}
