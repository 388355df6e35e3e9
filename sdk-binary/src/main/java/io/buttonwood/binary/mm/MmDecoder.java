package io.buttonwood.binary.mm;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.PutCall;
import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Digits;
import io.buttonwood.binary.internal.VenueTime;
import io.buttonwood.binary.mm.InboundTables.BustOrCorrect;
import io.buttonwood.binary.mm.InboundTables.DisplayUpdate;
import io.buttonwood.binary.mm.InboundTables.LogonReject;
import io.buttonwood.binary.mm.InboundTables.QuoteAck;
import io.buttonwood.binary.mm.InboundTables.QuoteFill;
import io.buttonwood.binary.mm.InboundTables.QuoteReject;
import io.buttonwood.binary.mm.InboundTables.RiskAck;
import io.buttonwood.binary.mm.InboundTables.RiskAlert;
import io.buttonwood.binary.mm.InboundTables.SelfTradeAck;
import io.buttonwood.binary.mm.InboundTables.SeriesUpdate;
import io.buttonwood.binary.mm.InboundTables.SideReject;
import io.buttonwood.binary.mm.InboundTables.TakedownAck;
import io.buttonwood.binary.mm.OutboundTables.Logon;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.MarketMaker;
import io.buttonwood.session.spi.QuoteReport;
import io.buttonwood.session.spi.QuoteReport.Effect;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** Reads the venue's messages, whose lengths the protocol has checked. */
final class MmDecoder implements Decoder {
    private static final int BUST = 1;
    private static final int CORRECTION = 2;

    private final VenueTime venueTime = new VenueTime();
    private final Text text = new Text();
    private MmLogin login = MmLogin.BLANK;
    private byte[] bytes = {};
    private int at;

    private int tradingDate;
    private long lastSequence;
    private long unknownCount;

    @Override
    public void open(String journaled) {
        login = MmLogin.parse(journaled);
    }

    @Override
    public MarketMaker marketMaker() {
        return new MarketMaker(login.market(), login.marketMaker());
    }

    /** Does nothing, as no message here is about an order. */
    @Override
    public void describe(NewOrder order) {}

    @Override
    public void decode(Frame message, Reports reports) {
        bytes = message.bytes();
        at = message.offset();
        if (tradingDate != reports.tradingDate()) {
            tradingDate = reports.tradingDate();
            lastSequence = 0;
            unknownCount = 0;
        }
        char type = character(Header.TYPE);
        switch (type) {
            case Logon.TYPE ->
                reports.add(QuoteReport.Type.SERIES_ANNOUNCED).seriesIndex =
                        login.cancelOnly() ? 0 : number(Logon.LAST_SERIES);
            case LogonReject.TYPE -> {
                if (RejectCodes.isAboutSeries((int) number(LogonReject.CODE))) {
                    reports.add(QuoteReport.Type.SERIES_OUTDATED);
                }
            }
            case SeriesUpdate.TYPE -> series(reports);
            case QuoteAck.TYPE -> quoteAck(reports);
            case QuoteReject.TYPE -> quoteReject(reports.add(QuoteReport.Type.REJECTED));
            case DisplayUpdate.TYPE -> displayUpdate(reports.add(QuoteReport.Type.REPRICED));
            case TakedownAck.TYPE -> takedownAck(reports.add(QuoteReport.Type.TAKEN_DOWN));
            case RiskAck.TYPE -> riskAck(reports.add(QuoteReport.Type.RISK_ACKNOWLEDGED));
            case RiskAlert.TYPE ->
                readScope(reports.add(QuoteReport.Type.RISK_ALERT), RiskAlert.UNDERLYING, RiskAlert.GROUP);
            case SelfTradeAck.TYPE -> selfTradeAck(reports.add(QuoteReport.Type.SELF_TRADE_ACKNOWLEDGED));
            case QuoteFill.TYPE -> fill(reports);
            case BustOrCorrect.TYPE -> bustOrCorrect(reports);
            default ->
                unknown(reports)
                        .append(type)
                        .append(" is a message type that the dialect does not read (")
                        .appendNumber(++unknownCount, 10, 0)
                        .append(" such today)");
        }
    }

    private void series(Reports reports) {
        long index = number(SeriesUpdate.SERIES);
        if (index == MmCodes.NO_SERIES) {
            reports.add(QuoteReport.Type.SERIES_COMPLETE);
            return;
        } else if (index <= 0) {
            unknown(reports).append("a series whose index is not above zero");
            return;
        }
        QuoteReport report =
                readScope(reports.add(QuoteReport.Type.SERIES), SeriesUpdate.UNDERLYING, SeriesUpdate.GROUP);
        report.seriesIndex = index;
        SeriesUpdate.EXPIRY.text(bytes, at, text);
        report.expiry = Math.max(0, Digits.parse(text, 0, text.length()));
        report.putCall = switch (MmCodes.digit(character(SeriesUpdate.PUT_OR_CALL))) {
            case 0 -> PutCall.PUT;
            case 1 -> PutCall.CALL;
            default -> null;
        };
        report.price = MmCodes.strike(SeriesUpdate.STRIKE.text(bytes, at, text), login.strikeDecimals());
        SeriesUpdate.ROOT.text(bytes, at, report.root);
    }

    private void quoteAck(Reports reports) {
        for (int i = 0; i < number(QuoteAck.COUNT); i++) {
            int row = at + QuoteAck.SIZE + i * SideReject.SIZE;
            QuoteReport reject = reports.add(QuoteReport.Type.SIDE_REJECTED);
            reject.seriesIndex = SideReject.SERIES.number(bytes, row);
            reject.side = MmCodes.side(SideReject.SIDE.character(bytes, row));
            setQuoteReject(reject, SideReject.CODE.number(bytes, row));
        }
        reports.add(QuoteReport.Type.ACKNOWLEDGED).quoteId = number(QuoteAck.QUOTE_ID);
    }

    private void quoteReject(QuoteReport report) {
        report.quoteId = number(QuoteReject.QUOTE_ID);
        setQuoteReject(report, number(QuoteReject.CODE));
    }

    private void displayUpdate(QuoteReport report) {
        report.seriesIndex = number(DisplayUpdate.SERIES);
        report.price = number(DisplayUpdate.PRICE) * MmCodes.CENT;
        report.quantity = number(DisplayUpdate.VOLUME);
        report.side = MmCodes.side(character(DisplayUpdate.SIDE));
    }

    private void takedownAck(QuoteReport report) {
        int code = (int) number(TakedownAck.CODE);
        setReason(readScope(report, TakedownAck.UNDERLYING, TakedownAck.GROUP), code);
        report.rejected = !RejectCodes.explainsTakedown(code);
        report.seriesIndex = number(TakedownAck.SERIES);
        // A quote that would lock an away market takes its other side with it.
        report.side = code == RejectCodes.LOCKS_AWAY_MARKET ? null : MmCodes.side(character(TakedownAck.SIDE));
        if (login.cancelOnly() && !report.rejected) {
            report.effect = Effect.REACHES_ALL_SESSIONS;
        } else if (RejectCodes.effectOnQuotes(code) == Effect.DISABLES) {
            report.effect = Effect.DISABLES;
        }
    }

    private void riskAck(QuoteReport report) {
        setReason(readScope(report, RiskAck.UNDERLYING, RiskAck.GROUP), number(RiskAck.CODE));
        report.applied = !report.rejected;
        report.quantity = number(RiskAck.LIMIT);
        report.enable = MmCodes.digit(character(RiskAck.ACTION)) == 1;
        report.limitType = MmCodes.limitType(character(RiskAck.LIMIT_TYPE));
    }

    private void selfTradeAck(QuoteReport report) {
        setReason(readScope(report, SelfTradeAck.UNDERLYING, SelfTradeAck.GROUP), number(SelfTradeAck.CODE));
        report.selfTradePrevention = MmCodes.prevention(character(SelfTradeAck.PREVENTION));
    }

    private void fill(Reports reports) {
        reportGap(number(QuoteFill.SEQUENCE), reports);
        if (number(QuoteFill.QUANTITY) <= 0) {
            unknown(reports).append("a fill whose quantity is not above zero");
            return;
        }
        QuoteReport report = reports.add(QuoteReport.Type.FILL);
        report.transactTime = venueTime.epochNanos(tradingDate, number(QuoteFill.TIME));
        report.seriesIndex = id(QuoteFill.SERIES);
        report.execId.appendNumber(number(QuoteFill.EXEC_ID), 10, 0);
        report.quoteId = id(QuoteFill.QUOTE_ID);
        report.quantity = number(QuoteFill.QUANTITY);
        report.price = MmCodes.price(number(QuoteFill.PRICE), character(QuoteFill.PRICE_SCALE));
        report.liquidity = MmCodes.liquidity(character(QuoteFill.LIQUIDITY));
        QuoteFill.LIQUIDITY.text(bytes, at, report.liquidityCode);
        report.side = MmCodes.side(character(QuoteFill.SIDE));
    }

    private void bustOrCorrect(Reports reports) {
        reportGap(number(BustOrCorrect.SEQUENCE), reports);
        int kind = MmCodes.digit(character(BustOrCorrect.KIND));
        if (kind != BUST && (kind != CORRECTION || number(BustOrCorrect.QUANTITY) < 0)) {
            unknown(reports).append("a bust or correction whose kind or quantity cannot be read");
            return;
        }
        QuoteReport report = reports.add(kind == BUST ? QuoteReport.Type.BUST : QuoteReport.Type.CORRECTION);
        report.sequenceNumber = number(BustOrCorrect.SEQUENCE);
        report.transactTime = venueTime.epochNanos(tradingDate, number(BustOrCorrect.TIME));
        report.quoteId = id(BustOrCorrect.QUOTE_ID);
        report.execId.appendNumber(number(BustOrCorrect.EXEC_ID), 10, 0);
        report.quantity = number(BustOrCorrect.QUANTITY);
        report.price = MmCodes.price(number(BustOrCorrect.PRICE), character(BustOrCorrect.PRICE_SCALE));
    }

    /** Reports a gap in the executions' numbers. The protocol lets one through only if no replay can close it. */
    private void reportGap(long sequence, Reports reports) {
        if (sequence > lastSequence + 1) {
            unknown(reports)
                    .append("the venue has not sent the executions numbered " + (lastSequence + 1) + " to "
                            + (sequence - 1) + ": ask it what they were");
        }
        lastSequence = Math.max(lastSequence, sequence);
    }

    private QuoteReport readScope(QuoteReport report, Column underlying, Column group) {
        underlying.text(bytes, at, report.underlying);
        report.group = number(group);
        return report;
    }

    private static void setQuoteReject(QuoteReport report, long code) {
        setReason(report, code);
        report.rejected = true;
        report.effect = RejectCodes.effectOnQuotes((int) code);
    }

    private static void setReason(QuoteReport report, long code) {
        if (code != RejectCodes.SUCCESS) {
            report.rejected = true;
            report.reasonCode = (int) code;
            report.reason.set(RejectCodes.name((int) code));
        }
    }

    /** Passes the message on as it is, and returns the text to put the reason in. */
    private static Text unknown(Reports reports) {
        return reports.add(Report.Type.UNKNOWN).reason;
    }

    /** Reads an id, and takes a negative one as none. In the ledger's 31 bits, it would pass for another id. */
    private long id(Column column) {
        return Math.max(0, number(column));
    }

    private long number(Column column) {
        return column.number(bytes, at);
    }

    private char character(Column column) {
        return column.character(bytes, at);
    }
}
