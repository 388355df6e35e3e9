package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.binary.mm.MmFrames.ack;
import static io.buttonwood.binary.mm.MmFrames.alert;
import static io.buttonwood.binary.mm.MmFrames.bust;
import static io.buttonwood.binary.mm.MmFrames.correction;
import static io.buttonwood.binary.mm.MmFrames.fill;
import static io.buttonwood.binary.mm.MmFrames.logonReject;
import static io.buttonwood.binary.mm.MmFrames.logonReply;
import static io.buttonwood.binary.mm.MmFrames.nack;
import static io.buttonwood.binary.mm.MmFrames.reject;
import static io.buttonwood.binary.mm.MmFrames.riskAck;
import static io.buttonwood.binary.mm.MmFrames.series;
import static io.buttonwood.binary.mm.MmFrames.takedownAck;
import static io.buttonwood.binary.mm.MmHarness.PUT;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static io.buttonwood.binary.mm.MmHarness.enable;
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
    void aLogonAndASeriesRequestKeepAnyValues(
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 5) String user,
            @ForAll @IntRange(min = 1) int series,
            @ForAll @IntRange(min = 1, max = Integer.MAX_VALUE - 1) int sequence,
            @ForAll @IntRange(min = 50, max = 32_767) int code) {
        try (MmHarness mm = MmHarness.dialling(SESS1.senderCompId(user))) {
            mm.acceptAndTakeLogon();
            mm.receive(logonReply(series), series(series, "GLD", 7, '1', "10"), fill(sequence, series, BUY, 1, 1));
            assertThat(body(mm.send(new SeriesRequest()), 'S').getInt()).isEqualTo(series);
            mm.dropAndRedial();
            ByteBuffer logon = body(mm.acceptAndTakeLogon(), 'L');
            assertThat(List.of(logon.getInt(), logon.getInt(), logon.getShort(), MmFrames.text(logon, 6)))
                    .containsExactly(sequence, series, (short) 3, user);
            mm.receive(logonReject(code, 0, user));
            assertThat(mm.all(Disconnected.class).get(1).reason()).endsWith("(" + code + "): " + user);
        }
    }

    @Property(tries = 30, seed = "7")
    void aSeriesUpdateKeepsAnyValues(
            @ForAll @IntRange(min = 1) int index,
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 8) String underlying,
            @ForAll @IntRange(min = 1) int group,
            @ForAll @CharRange(from = 'A', to = 'Z') @NumericChars @StringLength(min = 1, max = 6) String root,
            @ForAll @IntRange(max = 36_524) int day,
            @ForAll PutCall putCall,
            @ForAll @IntRange(min = 1, max = 99_999_999) int thousandths) {
        Option option = Option.of(root, LocalDate.of(2000, 1, 1).plusDays(day), putCall, Price.of(thousandths, 3));
        try (MmHarness mm = MmHarness.dialling(SESS1)) {
            mm.acceptAndTakeLogon();
            mm.receive(
                    logonReply(0),
                    series(
                            index,
                            underlying,
                            group,
                            root,
                            option.expiry().format(DateTimeFormatter.BASIC_ISO_DATE),
                            putCall == PutCall.CALL ? '1' : '0',
                            Price.format(option.strike())));
            Series found = mm.quoting.series(option).orElseThrow();
            assertThat(List.of(found.index(), found.instrument(), found.underlying(), found.group()))
                    .containsExactly((long) index, option, underlying, (long) group);
            assertThat(mm.quoting.series(index)).contains(found);
        }
    }

    @Property(tries = 30, seed = "7")
    void aBulkQuoteAndItsAnswersKeepAnyValues(
            @ForAll boolean timed,
            @ForAll @IntRange(min = 1) int id,
            @ForAll @IntRange(min = 1) int cents,
            @ForAll @IntRange(min = 0, max = 32_767) int volume,
            @ForAll boolean isBid,
            @ForAll QuoteType type,
            @ForAll @IntRange(min = 1, max = 32_767) int code) {
        Side side = isBid ? BUY : SELL;
        try (MmHarness mm = MmHarness.ready(SESS1.sendingTime(timed))) {
            ByteBuffer quote = body(
                    mm.send(new BulkQuote()
                            .quoteId(id)
                            .add(PUT, side, Price.of(cents, 2), volume)
                            .quoteType(type)),
                    timed ? 'Q' : 'M');
            if (timed) {
                assertThat(quote.getLong()).isEqualTo(mm.clock.epochNanos());
            }
            assertThat(List.of(
                            quote.getInt(),
                            quote.getShort(),
                            MmFrames.text(quote, timed ? 14 : 6),
                            quote.getInt(),
                            quote.getInt(),
                            quote.getShort(),
                            MmFrames.text(quote, 2)))
                    .containsExactly(
                            id,
                            (short) 1,
                            "M01",
                            PUT,
                            cents,
                            (short) volume,
                            (isBid ? "1" : "2") + List.of("", "L", "S", "A").get(type.ordinal()));

            mm.receive(
                    ack(id, nack(PUT, side, code)), reject(id, code), MmFrames.displayUpdate(PUT, side, cents, volume));
            QuoteAcknowledged ack = mm.only(QuoteAcknowledged.class);
            QuoteRejected whole = mm.only(QuoteRejected.class);
            QuoteRepriced shown = mm.only(QuoteRepriced.class);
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
    void aTakedownAndItsAnswerKeepAnyValues(
            @ForAll boolean timed,
            @ForAll boolean bySeries,
            @ForAll @IntRange(min = 1) int number,
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 8) String underlying,
            @ForAll @IntRange(min = 1, max = 32_767) int code) {
        int series = bySeries ? number : 0;
        int group = bySeries ? 0 : number;
        String symbol = bySeries ? "" : underlying;
        try (MmHarness mm = MmHarness.ready(SESS1.sendingTime(timed))) {
            ByteBuffer sent = body(
                    mm.send(
                            bySeries
                                    ? new QuoteTakedown().seriesIndex(series)
                                    : new QuoteTakedown().underlying(symbol).group(group)),
                    timed ? 'U' : 'T');
            if (timed) {
                assertThat(sent.getLong()).isEqualTo(mm.clock.epochNanos());
            }
            assertThat(List.of(sent.getInt(), MmFrames.text(sent, 4), MmFrames.text(sent, 8), sent.getInt()))
                    .containsExactly(series, "M01", symbol, group);

            mm.receive(takedownAck(series, symbol, group, code, null));
            TakedownAcknowledged ack = mm.only(TakedownAcknowledged.class);
            assertThat(List.of(ack.seriesIndex(), ack.underlying(), ack.group(), ack.reasonCode()))
                    .containsExactly((long) series, symbol, (long) group, code);
        }
    }

    @Property(tries = 30, seed = "7")
    void riskAndSelfTradeMessagesKeepAnyValues(
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 4) String maker,
            @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 8) String underlying,
            @ForAll @IntRange(min = 1) int group,
            @ForAll @IntRange(min = 1, max = 32_767) int limit,
            @ForAll RiskConfigure.LimitType type,
            @ForAll boolean on,
            @ForAll @IntRange(max = 3) int choice) {
        SelfTradePrevention prevention = SelfTradePrevention.values()[choice];
        try (MmHarness mm = MmHarness.ready(SESS1.marketMakerId(maker))) {
            ByteBuffer risk =
                    body(mm.send(enable(underlying).limit(limit).limitType(type).enable(on)), 'X');
            ByteBuffer self =
                    body(mm.send(new SelfTradeConfigure().underlying(underlying).selfTradePrevention(prevention)), 'P');
            assertThat(List.of(
                            risk.getShort(),
                            MmFrames.text(risk, 4),
                            MmFrames.text(risk, 8),
                            MmFrames.text(self, 4),
                            MmFrames.text(self, 8)))
                    .containsExactly((short) limit, maker, underlying, maker, underlying);

            mm.receive(
                    riskAck(underlying, group, 0, risk.get(), (char) risk.get(), limit),
                    MmFrames.selfTradeAck(underlying, group, 0, (char) self.get()),
                    alert(underlying, group));
            RiskAcknowledged ack = mm.only(RiskAcknowledged.class);
            assertThat(List.of(ack.underlying(), ack.group(), ack.limit(), ack.limitType(), ack.enable()))
                    .containsExactly(underlying, (long) group, (long) limit, type, on);
            assertThat(mm.only(SelfTradeAcknowledged.class).selfTradePrevention())
                    .isEqualTo(prevention);
            assertThat(List.of(
                            mm.only(RiskAlert.class).underlying(),
                            mm.only(RiskAlert.class).group()))
                    .containsExactly(underlying, (long) group);
        }
    }

    @Property(tries = 30, seed = "7")
    void aFillACorrectionAndABustKeepAnyValues(
            @ForAll @LongRange(min = 1) long execId,
            @ForAll @IntRange(min = 1) int id,
            @ForAll @IntRange(min = 2) int quantity,
            @ForAll @IntRange(min = 1) int price,
            @ForAll @IntRange(max = 4) int scale,
            @ForAll boolean isBid) {
        Side side = isBid ? BUY : SELL;
        try (MmHarness mm = MmHarness.ready(SESS1)) {
            mm.receive(
                    fill(1, 0, PUT, execId, id, quantity, price, (char) ('0' + scale), side),
                    correction(2, id, execId, quantity - 1, price),
                    bust(3, id, execId));
            assertThat(mm.all(QuoteExecution.class))
                    .allMatch(trade -> trade.quoteId() == id
                            && trade.side() == side
                            && trade.seriesIndex() == PUT
                            && Long.toString(execId).contentEquals(trade.execId()))
                    .extracting(QuoteExecution::lastQuantity, QuoteExecution::lastPrice)
                    .containsExactly(
                            tuple((long) quantity, Price.of(price, scale)),
                            tuple(quantity - 1L, Price.of(price, 2)),
                            tuple(quantity - 1L, Price.of(price, 2)));
            assertThat(mm.positions()).isEmpty();
        }
    }

    private static ByteBuffer body(byte[] bytes, char type) {
        ByteBuffer message = ByteBuffer.wrap(bytes);
        assertThat(List.of(message.get(), message.get(), message.getShort()))
                .containsExactly((byte) type, (byte) 0, (short) bytes.length);
        return message;
    }
}
