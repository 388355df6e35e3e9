package io.buttonwood.binary.mm;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Fields;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.binary.mm.OutboundTables.Quote;
import io.buttonwood.binary.mm.OutboundTables.QuoteSide;
import io.buttonwood.binary.mm.OutboundTables.Risk;
import io.buttonwood.binary.mm.OutboundTables.SelfTrade;
import io.buttonwood.binary.mm.OutboundTables.SeriesQuery;
import io.buttonwood.binary.mm.OutboundTables.Takedown;
import io.buttonwood.binary.mm.OutboundTables.TimedQuote;
import io.buttonwood.binary.mm.OutboundTables.TimedTakedown;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;

/** Writes each request in its table's layout. */
final class MmEncoder implements Encoder {
    private final byte[] bytes = new byte[TimedQuote.SIZE + MmRules.MOST_QUOTES * QuoteSide.SIZE];
    private final Frame frame = new Frame();
    private final String marketMaker;
    private final boolean sendingTime;

    MmEncoder(String marketMaker, boolean sendingTime) {
        this.marketMaker = marketMaker;
        this.sendingTime = sendingTime;
    }

    @Override
    public Identity identity(Request request) {
        return Identity.NONE;
    }

    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        throw new UnsupportedOperationException("no request here has a client order id");
    }

    @Override
    public Frame encode(Outbound outbound) {
        Request request = outbound.request();
        if (request instanceof BulkQuote quote) {
            sides(quote, sendingTime ? timedQuote(quote, outbound.time()) : quote(quote));
        } else if (request instanceof QuoteTakedown takedown && sendingTime) {
            timedTakedown(takedown, outbound.time());
        } else if (request instanceof QuoteTakedown takedown) {
            takedown(takedown);
        } else if (request instanceof RiskConfigure risk) {
            risk(risk);
        } else if (request instanceof SelfTradeConfigure selfTrade) {
            selfTrade(selfTrade);
        } else {
            series((SeriesRequest) request);
        }
        return frame;
    }

    /** Writes the start of a bulk quote, and returns where its sides begin. */
    private int quote(BulkQuote quote) {
        begin(Quote.TYPE, Quote.SIZE, quote.size());
        Quote.QUOTE_ID.put(bytes, 0, quote.quoteId());
        Quote.COUNT.put(bytes, 0, quote.size());
        Quote.MARKET_MAKER.putText(bytes, 0, marketMaker);
        return Quote.SIZE;
    }

    private int timedQuote(BulkQuote quote, long time) {
        begin(TimedQuote.TYPE, TimedQuote.SIZE, quote.size());
        TimedQuote.SENDING_TIME.put(bytes, 0, time);
        TimedQuote.QUOTE_ID.put(bytes, 0, quote.quoteId());
        TimedQuote.COUNT.put(bytes, 0, quote.size());
        TimedQuote.MARKET_MAKER.putText(bytes, 0, marketMaker);
        return TimedQuote.SIZE;
    }

    private void sides(BulkQuote quote, int start) {
        for (int i = 0; i < quote.size(); i++) {
            int at = start + i * QuoteSide.SIZE;
            QuoteSide.SERIES.put(bytes, at, quote.seriesIndex(i));
            QuoteSide.PRICE.put(bytes, at, quote.price(i) / MmCodes.CENT);
            QuoteSide.VOLUME.put(bytes, at, quote.quantity(i));
            QuoteSide.SIDE.putCharacter(bytes, at, MmCodes.side(quote.side(i)));
            QuoteSide.QUOTE_TYPE.putCharacter(bytes, at, MmCodes.quoteType(quote.quoteType(i)));
        }
    }

    private void takedown(QuoteTakedown takedown) {
        begin(Takedown.TYPE, Takedown.SIZE, 0);
        Takedown.SERIES.put(bytes, 0, orZero(takedown.seriesIndex()));
        Takedown.MARKET_MAKER.putText(bytes, 0, marketMaker);
        Takedown.UNDERLYING.putText(bytes, 0, takedown.underlying());
        Takedown.GROUP.put(bytes, 0, orZero(takedown.group()));
    }

    private void timedTakedown(QuoteTakedown takedown, long time) {
        begin(TimedTakedown.TYPE, TimedTakedown.SIZE, 0);
        TimedTakedown.SENDING_TIME.put(bytes, 0, time);
        TimedTakedown.SERIES.put(bytes, 0, orZero(takedown.seriesIndex()));
        TimedTakedown.MARKET_MAKER.putText(bytes, 0, marketMaker);
        TimedTakedown.UNDERLYING.putText(bytes, 0, takedown.underlying());
        TimedTakedown.GROUP.put(bytes, 0, orZero(takedown.group()));
    }

    private void risk(RiskConfigure risk) {
        begin(Risk.TYPE, Risk.SIZE, 0);
        Risk.LIMIT.put(bytes, 0, risk.limit());
        Risk.MARKET_MAKER.putText(bytes, 0, marketMaker);
        Risk.UNDERLYING.putText(bytes, 0, risk.underlying());
        Risk.ACTION.put(bytes, 0, risk.enable() ? 1 : 0);
        Risk.LIMIT_TYPE.putCharacter(bytes, 0, MmCodes.limitType(requireNonNull(risk.limitType())));
    }

    private void selfTrade(SelfTradeConfigure request) {
        begin(SelfTrade.TYPE, SelfTrade.SIZE, 0);
        SelfTrade.MARKET_MAKER.putText(bytes, 0, marketMaker);
        SelfTrade.UNDERLYING.putText(bytes, 0, request.underlying());
        SelfTrade.PREVENTION.putCharacter(bytes, 0, MmCodes.prevention(requireNonNull(request.selfTradePrevention())));
    }

    private void series(SeriesRequest request) {
        begin(SeriesQuery.TYPE, SeriesQuery.SIZE, 0);
        SeriesQuery.LAST_SERIES.put(bytes, 0, request.enable() ? request.seriesIndex() : MmCodes.NO_SERIES);
    }

    private void begin(char type, int length, int sides) {
        Header.write(bytes, type, length + sides * QuoteSide.SIZE, frame);
    }

    private static long orZero(long number) {
        return number == Fields.ABSENT ? 0 : number;
    }
}
