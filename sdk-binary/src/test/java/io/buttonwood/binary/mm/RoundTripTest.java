package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.binary.mm.Desk.PUT;
import static io.buttonwood.binary.mm.Desk.SESS1;
import static io.buttonwood.binary.mm.Desk.enable;
import static io.buttonwood.binary.mm.Venue.ack;
import static io.buttonwood.binary.mm.Venue.alert;
import static io.buttonwood.binary.mm.Venue.bust;
import static io.buttonwood.binary.mm.Venue.correction;
import static io.buttonwood.binary.mm.Venue.fill;
import static io.buttonwood.binary.mm.Venue.logonReject;
import static io.buttonwood.binary.mm.Venue.logonReply;
import static io.buttonwood.binary.mm.Venue.nack;
import static io.buttonwood.binary.mm.Venue.reject;
import static io.buttonwood.binary.mm.Venue.riskAck;
import static io.buttonwood.binary.mm.Venue.series;
import static io.buttonwood.binary.mm.Venue.takedownAck;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteExecution;
import io.buttonwood.api.QuoteRejected;
import io.buttonwood.api.QuoteRepriced;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.QuoteType;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradeAcknowledged;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.Series;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.api.Side;
import io.buttonwood.api.TakedownAcknowledged;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;

/** Any values survive each layout, between the dialect and the test's own reading of the table. */
class RoundTripTest {

    @Property(tries = 30, seed = "7")
    void logonAndSeriesRequest(
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 5) String user,
            @ForAll @IntRange(min = 1) int series,
            @ForAll @IntRange(min = 1, max = Integer.MAX_VALUE - 1) int sequence,
            @ForAll @IntRange(min = 50, max = 32_767) int code) {
        try (Desk desk = Desk.dialling(SESS1.senderCompId(user))) {
            desk.accept();
            desk.hear(logonReply(series), series(series, "GLD", 7, '1', "10"), fill(sequence, series, BUY, 1, 1));
            assertThat(body(desk.send(new SeriesRequest()), 'S').getInt()).isEqualTo(series);
            desk.drop();
            ByteBuffer logon = body(desk.accept(), 'L');
            assertThat(List.of(logon.getInt(), logon.getInt(), logon.getShort(), Venue.text(logon, 6)))
                    .containsExactly(sequence, series, (short) 3, user);
            desk.hear(logonReject(code, 0, user));
            assertThat(desk.all(Disconnected.class).get(1).reason()).endsWith("(" + code + "): " + user);
        }
    }

    @Property(tries = 30, seed = "7")
    void seriesUpdate(
            @ForAll @IntRange(min = 1) int index,
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 8) String underlying,
            @ForAll @IntRange(min = 1) int group,
            @ForAll @CharRange(from = 'A', to = 'Z') @NumericChars @StringLength(min = 1, max = 6) String root,
            @ForAll @IntRange(max = 36_524) int day,
            @ForAll PutCall putCall,
            @ForAll @IntRange(min = 1, max = 99_999_999) int thousandths) {
        Option option = Option.of(root, LocalDate.of(2000, 1, 1).plusDays(day), putCall, Price.of(thousandths, 3));
        try (Desk desk = Desk.dialling(SESS1)) {
            desk.accept();
            desk.hear(
                    logonReply(0),
                    series(
                            index,
                            underlying,
                            group,
                            root,
                            option.expiry().format(DateTimeFormatter.BASIC_ISO_DATE),
                            putCall == PutCall.CALL ? '1' : '0',
                            Price.format(option.strike())));
            Series found = desk.quoting.series(option).orElseThrow();
            assertThat(List.of(found.index(), found.instrument(), found.underlying(), found.group()))
                    .containsExactly((long) index, option, underlying, (long) group);
            assertThat(desk.quoting.series(index)).contains(found);
        }
    }

    @Property(tries = 30, seed = "7")
    void bulkQuoteAndItsAnswers(
            @ForAll boolean timed,
            @ForAll @IntRange(min = 1) int id,
            @ForAll @IntRange(min = 1) int cents,
            @ForAll @IntRange(min = 0, max = 32_767) int volume,
            @ForAll boolean isBid,
            @ForAll QuoteType type,
            @ForAll @IntRange(min = 1, max = 32_767) int code) {
        Side side = isBid ? BUY : SELL;
        try (Desk desk = Desk.ready(SESS1.sendingTime(timed))) {
            ByteBuffer quote = body(
                    desk.send(new BulkQuote()
                            .quoteId(id)
                            .add(PUT, side, Price.of(cents, 2), volume)
                            .quoteType(type)),
                    timed ? 'Q' : 'M');
            if (timed) {
                assertThat(quote.getLong()).isEqualTo(desk.clock.epochNanos());
            }
            assertThat(List.of(
                            quote.getInt(),
                            quote.getShort(),
                            Venue.text(quote, timed ? 14 : 6),
                            quote.getInt(),
                            quote.getInt(),
                            quote.getShort(),
                            Venue.text(quote, 2)))
                    .containsExactly(
                            id,
                            (short) 1,
                            "M01",
                            PUT,
                            cents,
                            (short) volume,
                            (isBid ? "1" : "2") + List.of("", "L", "S", "A").get(type.ordinal()));

            desk.hear(ack(id, nack(PUT, side, code)), reject(id, code), Venue.displayUpdate(PUT, side, cents, volume));
            QuoteAcknowledged ack = desk.only(QuoteAcknowledged.class);
            QuoteRejected whole = desk.only(QuoteRejected.class);
            QuoteRepriced shown = desk.only(QuoteRepriced.class);
            assertThat(List.of(
                            ack.quoteId(),
                            ack.reject(0).seriesIndex(),
                            ack.reject(0).side(),
                            ack.reject(0).reasonCode()))
                    .containsExactly((long) id, (long) PUT, side, code);
            assertThat(List.of(whole.quoteId(), whole.reasonCode())).containsExactly((long) id, code);
            assertThat(List.of(shown.side(), shown.displayPrice(), shown.displayQuantity()))
                    .containsExactly(side, Price.of(cents, 2), (long) volume);
        }
    }

    @Property(tries = 30, seed = "7")
    void takedownAndItsAnswer(
            @ForAll boolean timed,
            @ForAll boolean bySeries,
            @ForAll @IntRange(min = 1) int number,
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 8) String underlying,
            @ForAll @IntRange(min = 1, max = 32_767) int code) {
        int series = bySeries ? number : 0;
        int group = bySeries ? 0 : number;
        String symbol = bySeries ? "" : underlying;
        try (Desk desk = Desk.ready(SESS1.sendingTime(timed))) {
            ByteBuffer sent = body(
                    desk.send(
                            bySeries
                                    ? new QuoteTakedown().seriesIndex(series)
                                    : new QuoteTakedown().underlying(symbol).group(group)),
                    timed ? 'U' : 'T');
            if (timed) {
                assertThat(sent.getLong()).isEqualTo(desk.clock.epochNanos());
            }
            assertThat(List.of(sent.getInt(), Venue.text(sent, 4), Venue.text(sent, 8), sent.getInt()))
                    .containsExactly(series, "M01", symbol, group);

            desk.hear(takedownAck(series, symbol, group, code, null));
            TakedownAcknowledged ack = desk.only(TakedownAcknowledged.class);
            assertThat(List.of(ack.seriesIndex(), ack.underlying(), ack.group(), ack.reasonCode()))
                    .containsExactly((long) series, symbol, (long) group, code);
        }
    }

    @Property(tries = 30, seed = "7")
    void riskAndSelfTradeWithTheirAnswers(
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 4) String maker,
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 8) String underlying,
            @ForAll @IntRange(min = 1) int group,
            @ForAll @IntRange(min = 1, max = 32_767) int limit,
            @ForAll RiskConfigure.LimitType type,
            @ForAll boolean on,
            @ForAll @IntRange(max = 3) int choice) {
        SelfTradePrevention prevention = SelfTradePrevention.values()[choice];
        try (Desk desk = Desk.ready(SESS1.marketMakerId(maker))) {
            ByteBuffer risk = body(
                    desk.send(enable(underlying).limit(limit).limitType(type).enable(on)), 'X');
            ByteBuffer self = body(
                    desk.send(new SelfTradeConfigure().underlying(underlying).selfTradePrevention(prevention)), 'P');
            assertThat(List.of(
                            risk.getShort(),
                            Venue.text(risk, 4),
                            Venue.text(risk, 8),
                            Venue.text(self, 4),
                            Venue.text(self, 8)))
                    .containsExactly((short) limit, maker, underlying, maker, underlying);

            desk.hear(
                    riskAck(underlying, group, 0, risk.get(), (char) risk.get(), limit),
                    Venue.selfTradeAck(underlying, group, 0, (char) self.get()),
                    alert(underlying, group));
            RiskAcknowledged ack = desk.only(RiskAcknowledged.class);
            assertThat(List.of(ack.underlying(), ack.group(), ack.limit(), ack.limitType(), ack.enable()))
                    .containsExactly(underlying, (long) group, (long) limit, type, on);
            assertThat(desk.only(SelfTradeAcknowledged.class).selfTradePrevention())
                    .isEqualTo(prevention);
            assertThat(List.of(
                            desk.only(RiskAlert.class).underlying(),
                            desk.only(RiskAlert.class).group()))
                    .containsExactly(underlying, (long) group);
        }
    }

    @Property(tries = 30, seed = "7")
    void fillCorrectionAndBust(
            @ForAll @LongRange(min = 1) long execId,
            @ForAll @IntRange(min = 1) int id,
            @ForAll @IntRange(min = 2) int quantity,
            @ForAll @IntRange(min = 1) int price,
            @ForAll @IntRange(max = 4) int scale,
            @ForAll boolean isBid) {
        Side side = isBid ? BUY : SELL;
        try (Desk desk = Desk.ready(SESS1)) {
            desk.hear(
                    fill(1, 0, PUT, execId, id, quantity, price, (char) ('0' + scale), side),
                    correction(2, id, execId, quantity - 1, price),
                    bust(3, id, execId));
            assertThat(desk.all(QuoteExecution.class))
                    .allMatch(trade -> trade.quoteId() == id
                            && trade.side() == side
                            && trade.seriesIndex() == PUT
                            && Long.toString(execId).contentEquals(trade.execId()))
                    .extracting(QuoteExecution::lastQuantity, QuoteExecution::lastPrice)
                    .containsExactly(
                            tuple((long) quantity, Price.of(price, scale)),
                            tuple(quantity - 1L, Price.of(price, 2)),
                            tuple(quantity - 1L, Price.of(price, 2)));
            assertThat(desk.positions()).isEmpty();
        }
    }

    private static ByteBuffer body(byte[] bytes, char type) {
        ByteBuffer message = ByteBuffer.wrap(bytes);
        assertThat(List.of(message.get(), message.get(), message.getShort()))
                .containsExactly((byte) type, (byte) 0, (short) bytes.length);
        return message;
    }
}
