package com.example.acme;

import io.buttonwood.api.Liquidity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.ReportReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;

/** Acme's reports are standard, but for a liquidity code of its own. */
final class AcmeDecoder implements Decoder {
    private static final int LIQUIDITY = 9882;

    private final FixReader reader = new FixReader();
    private final ReportReader standard = new ReportReader(reader);

    @Override
    public void decode(Frame message, Reports reports) {
        if (reader.wrap(message).character(Tags.MSG_TYPE) != MsgType.EXECUTION_REPORT) {
            standard.other(reports);
            return;
        }
        Report report = standard.executionReport(reports, standard.type());
        reader.text(LIQUIDITY, report.liquidityCode);
        // A code that we do not know must never cost the fill.
        report.liquidity = switch (reader.character(LIQUIDITY)) {
            case 'A' -> Liquidity.ADDED;
            case 'R' -> Liquidity.REMOVED;
            default -> Liquidity.UNKNOWN;
        };
    }

    @Override
    public void describe(NewOrder order) {
        standard.describeTerms(order);
        standard.describeInstrument(order);
    }
}
