package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.binary.mm.MmFrames.series;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.CALL_OPTION;
import static io.buttonwood.binary.mm.MmHarness.PUT;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static io.buttonwood.binary.mm.MmHarness.enable;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Quote;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteBust;
import io.buttonwood.api.QuoteCorrection;
import io.buttonwood.api.QuoteFill;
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
import io.buttonwood.api.SeriesAdded;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.api.TakedownAcknowledged;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each message against bytes worked out from its table. 02625a01 is the series 40,000,001. */
class LayoutsTest {
    /** 2027-01-04T14:30:00Z in nanoseconds. */
    private static final String NOW = "18f7975c91ff1000";

    private static final String FOUR_SIDES = "02625a01 000001f4 000a '1' 00" + "02625a01 00000212 7fff '2' 'L'"
            + "02625a02 7fffffff 0001 '1' 'S'" + "02625a02 00000000 0000 '2' 'A'";

    @AutoClose
    private final MmHarness mm = MmHarness.ready(SESS1);

    @Test
    void logonSendsVersionThreeAndAsksForEverything() {
        try (MmHarness fresh = MmHarness.dialling(SESS1)) {
            assertThat(fresh.acceptAndTakeLogon()).isEqualTo(bytes("'L' 00 0014 00000000 00000000 0003 'SESS1' 00"));
            fresh.receive(bytes("'L' 00 0014 00000000 02625a01 0003 'SESS1' 00"));
            assertThat(fresh.router.isLoggedOn("A")).isTrue();
            assertThat(fresh.quoting.isDirectoryComplete()).isFalse();
            fresh.receive(series(CALL, "GLD", 7, '1', "10"));
            assertThat(fresh.only(DirectoryComplete.class).count()).isEqualTo(1);
        }
    }

    @Test
    void aLogonRejectIsRead() {
        try (MmHarness fresh = MmHarness.dialling(SESS1)) {
            fresh.acceptAndTakeLogon();
            fresh.receive(
                    bytes("'l' 00 003c 00000000 ffffffff ffffffff 0013 'Who is SESS1'" + "00".repeat(28) + "0000"));
            Disconnected down = fresh.only(Disconnected.class);
            assertThat(down.cause()).isEqualTo(DisconnectCause.LOGON_REFUSED);
            assertThat(down.reason()).endsWith("user name not found (19): Who is SESS1");
            assertThat(down.willRetry()).isFalse();
        }
    }

    @Test
    void aTestRequestGetsAHeartbeat() {
        mm.receive(bytes("'0' 00 0004"), bytes("'1' 00 0004"));
        assertThat(mm.takeBytes()).isEqualTo(bytes("'0' 00 0004"));
        assertThat(mm.events).isEmpty();
    }

    @Test
    void aSeriesRequestIsWritten() {
        assertThat(mm.send(new SeriesRequest())).isEqualTo(bytes("'S' 00 0008 02625a04"));
        assertThat(mm.send(new SeriesRequest().seriesIndex(0))).isEqualTo(bytes("'S' 00 0008 00000000"));
        assertThat(mm.send(new SeriesRequest().enable(false))).isEqualTo(bytes("'S' 00 0008 ffffffff"));
    }

    @Test
    void aSeriesUpdateIsRead() {
        mm.receive(bytes("'s' 00 003c 02625a05 00000000 00 00 'BRK B' 000000 '20270115' '0' '412.5' 0000000000"
                + "'BRKB1' 00 'BRKBMX' 0000 0000002a 00"));
        SeriesAdded added = mm.only(SeriesAdded.class);
        assertThat(List.of(added.seriesIndex(), added.instrument(), added.underlying(), added.group()))
                .containsExactly(40_000_005L, Instrument.parse("BRKB1270115P00412500"), "BRK B", 42L);
    }

    @Test
    void bulkQuoteGoesWithItsSendingTimeAsQByDefault() {
        assertThat(mm.send(fourTypes()))
                .isEqualTo(bytes("'Q' 00 0050" + NOW + "00000005 0004 'M01' 00 00000000000000000000" + FOUR_SIDES));
    }

    @Test
    void aBulkQuoteIsWrittenWithoutItsSendingTime() {
        try (MmHarness old = MmHarness.ready(SESS1.sendingTime(false))) {
            assertThat(old.send(fourTypes())).isEqualTo(bytes("'M' 00 0040 00000005 0004 'M01' 00 0000" + FOUR_SIDES));
        }
    }

    @Test
    void aBulkQuoteAcknowledgementIsRead() {
        mm.send(fourTypes());
        mm.receive(bytes("'A' 00 0020 00000005 0002 'M01' 00 0000  02625a01 0018 '2' 00  02625a02 0063 '1' 00"));
        QuoteAcknowledged ack = mm.only(QuoteAcknowledged.class);
        assertThat(List.of(ack.quoteId(), ack.underlying(), ack.group(), ack.rejected(), ack.rejectCount()))
                .containsExactly(5L, "GLD", 7L, true, 2);
        assertThat(ack.reject(0))
                .hasToString("{seriesIndex=40000001, instrument=GLD271119C00010000, side=SELL, "
                        + "reason=invalid price increment, reasonCode=24}");
        assertThat(ack.reject(1).reasonCode()).isEqualTo(99);
        assertThat(mm.quoting.openQuotes())
                .extracting(quote -> quote.series().index(), Quote::side)
                .containsExactly(tuple(40_000_001L, BUY));
    }

    @Test
    void aBulkQuoteRejectionIsRead() {
        mm.send(fourTypes());
        mm.receive(bytes("'N' 00 0010 00000005 001d 'M01' 00 0000"));
        assertThat(values(QuoteRejected.class))
                .isEqualTo("{quoteId=5, underlying=GLD, group=7, rejected=true, reason=market closed, reasonCode=29}");
    }

    @Test
    void aDisplayPriceUpdateIsRead() {
        mm.restBid(1, CALL);
        mm.receive(bytes("'J' 00 0018 'M01' 00 02625a01 000001ef 0007 '1' 0000000000"));
        assertThat(values(QuoteRepriced.class))
                .isEqualTo("{seriesIndex=40000001, instrument=GLD271119C00010000, side=BUY, "
                        + "displayPrice=4.95, displayQuantity=7}");
        assertThat(mm.bidOn(CALL).displayPrice()).isEqualTo(Price.of("4.95"));
        assertThat(mm.bidOn(CALL).price()).isEqualTo(Price.of("5.00"));
    }

    @Test
    void takedownsGoWithTheirSendingTimeAsUByDefault() {
        String head = "'U' 00 0028" + NOW;
        String pad = "0000000000000000";
        assertThat(mm.send(new QuoteTakedown().instrument(CALL_OPTION)))
                .isEqualTo(bytes(head + "02625a01 'M01' 00 0000000000000000 00000000" + pad));
        assertThat(mm.send(new QuoteTakedown().underlying("GLD").group(7)))
                .isEqualTo(bytes(head + "00000000 'M01' 00 'GLD' 0000000000 00000007" + pad));
        assertThat(mm.send(new QuoteTakedown().underlying("GLD")))
                .isEqualTo(bytes(head + "00000000 'M01' 00 'GLD' 0000000000 00000000" + pad));
        assertThat(mm.send(new QuoteTakedown().all(true)))
                .isEqualTo(bytes(head + "00000000 'M01' 00 0000000000000000 00000000" + pad));
    }

    @Test
    void aTakedownIsWrittenWithoutItsSendingTime() {
        try (MmHarness old = MmHarness.ready(SESS1.sendingTime(false))) {
            assertThat(old.send(new QuoteTakedown().seriesIndex(CALL)))
                    .isEqualTo(bytes("'T' 00 0018 02625a01 'M01' 00 0000000000000000 00000000"));
            assertThat(old.send(new QuoteTakedown().underlying("GLD").group(7)))
                    .isEqualTo(bytes("'T' 00 0018 00000000 'M01' 00 'GLD' 0000000000 00000007"));
        }
    }

    @Test
    void aTakedownAcknowledgementIsRead() {
        mm.receive(bytes("'t' 00 001c 02625a01 002b 'M01' 00 'GLD' 0000000000 00000007 '2' 00"));
        assertThat(values(TakedownAcknowledged.class))
                .isEqualTo("{seriesIndex=40000001, instrument=GLD271119C00010000, underlying=GLD, group=7, "
                        + "side=SELL, reason=self-trade prevention, reasonCode=43}");
    }

    @Test
    void aRiskRequestIsWritten() {
        assertThat(mm.send(enable("GLD"))).isEqualTo(bytes("'X' 00 0014 01f4 'M01' 00 'GLD' 0000000000 01 'V'"));
        assertThat(mm.send(enable("GLD").enable(false).limitType(RiskConfigure.LimitType.PERCENTAGE)))
                .isEqualTo(bytes("'X' 00 0014 01f4 'M01' 00 'GLD' 0000000000 00 'P'"));
        assertThat(mm.send(enable("GLD").limit(32_767).limitType(RiskConfigure.LimitType.TRANSACTION)))
                .isEqualTo(bytes("'X' 00 0014 7fff 'M01' 00 'GLD' 0000000000 01 'T'"));
    }

    @Test
    void aRiskAcknowledgementIsRead() {
        mm.receive(bytes("'x' 00 001c 01f4 0000 'M01' 00 'GLD' 0000000000 00000007 01 'V' 0000"));
        assertThat(values(RiskAcknowledged.class))
                .isEqualTo("{underlying=GLD, group=7, limitType=VOLUME, limit=500, enable=true, applied=true}");
    }

    @Test
    void aRiskAlertIsRead() {
        mm.receive(bytes("'R' 00 0014 'M01' 00 'GLD' 0000000000 00000008"));
        assertThat(values(RiskAlert.class)).isEqualTo("{underlying=GLD, group=8}");
    }

    @ParameterizedTest
    @CsvSource({"NONE, D", "CANCEL_NEWEST, N", "CANCEL_OLDEST, O", "CANCEL_BOTH, C"})
    void selfTradePreventionIsWrittenAndItsAcknowledgementRead(SelfTradePrevention type, String code) {
        assertThat(mm.send(new SelfTradeConfigure().underlying("GLD").selfTradePrevention(type)))
                .isEqualTo(bytes("'P' 00 0014 'M01' 00 'GLD' 0000000000 '" + code + "' 000000"));
        mm.receive(bytes("'p' 00 0018 00000007 'M01' 00 'GLD' 0000000000 0000 '" + code + "' 00"));
        assertThat(values(SelfTradeAcknowledged.class))
                .isEqualTo("{underlying=GLD, group=7, selfTradePrevention=" + type + "}");
    }

    @Test
    void aFillACorrectionAndABustAreRead() {
        mm.restBid(5, CALL);
        mm.receive(
                bytes("'f' 00 0030 00000001 0209d9c1 02625a01 0000000100000002 00000005 00000004 0000c369"
                        + "'M01' 00 '4' 'P' '1' 0000000000"),
                bytes("'C' 00 0028 00000002 0209d9c2 00000005 0000000100000002 00000003 000001f3 '2' 02 000000000000"),
                bytes("'C' 00 0028 00000003 0209d9c3 00000005 0000000100000002 00000000 00000000 '0' 01 000000000000"));
        String trade = "{quoteId=5, seriesIndex=40000001, instrument=GLD271119C00010000, side=BUY, execId=4294967298, ";
        assertThat(values(QuoteFill.class))
                .isEqualTo(trade + "lastQuantity=4, lastPrice=5.0025, leavesQuantity=6, liquidity=ADDED, "
                        + "liquidityCode=P, transactTime=2027-01-04T14:30:00.001Z}");
        assertThat(values(QuoteCorrection.class))
                .isEqualTo(trade + "lastQuantity=3, lastPrice=4.99, previousQuantity=4, previousPrice=5.0025, "
                        + "transactTime=2027-01-04T14:30:00.002Z}");
        assertThat(values(QuoteBust.class))
                .isEqualTo(trade + "lastQuantity=3, lastPrice=4.99, transactTime=2027-01-04T14:30:00.003Z}");
    }

    private static BulkQuote fourTypes() {
        return new BulkQuote()
                .quoteId(5)
                .add(CALL_OPTION, BUY, Price.of("5.00"), 10)
                .add(CALL, SELL, Price.of("5.30"), 32_767)
                .quoteType(QuoteType.LIGHT_ONLY)
                .add(PUT, BUY, Price.of("21474836.47"), 1)
                .quoteType(QuoteType.REPRICING)
                .add(PUT, SELL, 0, 0)
                .quoteType(QuoteType.REPRICING_ADD_LIQUIDITY_ONLY);
    }

    private String values(Class<? extends Event> type) {
        Map<String, Object> values = new LinkedHashMap<>(mm.only(type).properties());
        values.keySet().removeAll(List.of("position", "session", "time"));
        return values.toString();
    }
}
