package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MmQuotingTest extends MmTestBase {
    private BinaryClient client;

    @BeforeEach
    void logOn() throws IOException {
        client = session("S1");
    }

    @Test
    void aQuoteRestsIsReplacedAndIsWithdrawnByAZeroVolume() throws IOException {
        client.send("'M' 00 40:2 1:4 2:2 'M01':4 0:2" + bid(FIRST, 500, 10) + ask(FIRST, 530, 20))
                .expect(ack(1));
        assertThat(mock.received())
                .last()
                .isEqualTo(
                        "M|BulkQuoteId=1|QuoteCount=2|MarketMakerId=M01|"
                                + "SeriesIndex=40000001|Price=500|Volume=10|Side=1|SeriesIndex=40000001|Price=530|Volume=20|Side=2|");
        expectQuiet(client.send(bulk(2, bid(FIRST, 540, 5), ask(FIRST, 0, 0))).expect(ack(2)));
        assertThat(mm.quotes())
                .containsExactly(
                        new MockQuote("M01", "S1", 2, CALL, Side.BUY, Price.of("5.4"), Price.of("5.4"), 5, ""));
    }

    @Test
    void aFillIsCorrectedAndBustedWithoutChangingTheQuote() throws IOException {
        client.send(bulk(7, ask(FIRST, 530, 10))).expect(ack(7));
        assertThat(mm.fill("M01", CALL, Side.SELL, 4)).isEqualTo("2496000003");
        client.expect("'f' 00 48:2 1:4 36000000:4 40000001:4 2496000003:8 7:4 4:4 530:4 'M01':4 '2' 'A' '2' 0:5");
        mock.bust(mock.correct("2496000003", 3, Price.of("5.3125")));
        client.expect("'C' 00 40:2 2:4 36000000:4 7:4 2496000003:8 3:4 53125:4 '4' 02 0:6");
        client.expect("'C' 00 40:2 3:4 36000000:4 7:4 2496000003:8 3:4 53125:4 '4' 01 0:6");
        assertThat(mm.awaitQuote("M01", CALL, Side.SELL, WAIT).quantity()).isEqualTo(6);
        assertThat(mock.executions())
                .singleElement()
                .extracting(MockExecution::busted)
                .isEqualTo(true);
    }

    @Test
    void quotesTradeInTheBookByPriceAndTime() throws IOException {
        client.send(bulk(1, bid(FIRST, 500, 10))).expect(ack(1));
        BinaryClient other = session("S2")
                .send(bulk(1, bid(FIRST, 500, 10)).replace("M01", "M02"))
                .expect("'A'");
        mock.addLiquidity(CALL, Side.SELL, 25, Price.of("4.90"));
        client.expect("'f' ?:27 10:4 500:4 'M01':4 '2A1'");
        other.expect("'f' ?:27 10:4 500:4 'M02':4 '2A1'");
        client.send(bulk(2, bid(FIRST, 495, 10))).expect(ack(2)).expect("'f' ?:23 2:4 5:4 490:4 'M01':4 '2R1'");
    }

    @Test
    void automaticFillsReachQuotes() throws IOException {
        mock.fillAutomatically(true);
        client.send(bulk(1, bid(FIRST, 500, 10), ask(FIRST, 530, 20))).expect(ack(1));
        client.expect("'f' ?:27 10:4 500:4").expect("'f' ?:27 20:4 530:4");
        assertThat(mm.quotes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "40000009:4 500:4 1:2 '1' 00, 4", "-1:4 500:4 1:2 '1' 00, 6", "7:4 500:4 1:2 '1' 00, 10",
                "40000001:4 500:4 1:2 '1' 00, 11", "40000006:4 0:4 1:2 '1' 00, 12", "40000006:4 500:4 -1:2 '1' 00, 13",
                "40000006:4 500:4 1:2 '3' 00, 23", "40000007:4 500:4 1:2 '1' 00, 33", "40000006:4 500:4 1:2 '1' 'Z', 6"
            })
    void aBadSideIsRejectedAndTheOthersStand(String side, int code) throws IOException {
        String[] fields = side.split(" ", -1);
        client.send(bulk(1, bid(SPY, 500, 10), " " + side));
        client.expect("'A' 00 24:2 1:4 1:2 'M01':4 0:2 " + fields[0] + " " + code + ":2 " + fields[3] + " 00");
        expectViolation("(" + code + ")");
        assertThat(mm.quotes()).hasSize(1);
    }

    @Test
    void aBadBulkQuoteIsRejectedWhole() throws IOException {
        String side = bid(FIRST, 500, 10);
        client.send(bulk(0, side)).expect(rejection(0, 6));
        expectViolation("id is 0");
        client.send(bulk(1, side).replace("1799074800000000000", "0")).expect(rejection(1, 6));
        expectViolation("sending time");
        client.send(bulk(1)).expect(rejection(1, 21));
        expectViolation("count");
        client.send(bulk(1, Collections.nCopies(301, side).toArray(String[]::new)))
                .expect(rejection(1, 21));
        expectViolation("count");
        client.send(bulk(1, Collections.nCopies(300, side).toArray(String[]::new)))
                .expect(ack(1));
        client.send(bulk(1, bid(SPY, 500, 10)))
                .expect(ack(1))
                .send(bulk(1, side))
                .expect(rejection(1, 27));
        expectViolation("same id");
        mock.rejectNext("no");
        client.send(bulk(2, side)).expect(rejection(2, 28));
        mm.rejectQuotes(CALL, 25);
        client.send(bulk(3, side)).expect("'A' 00 24:2 3:4 1:2 'M01':4 0:2 40000001:4 25:2 '1' 00");
        mm.permitOnly("M01", Set.of("SPY"));
        client.send(bulk(4, side)).expect(rejection(4, 15));
    }

    @Test
    void anAddOnlyQuoteIsRepricedRatherThanTraded() throws IOException {
        mock.addLiquidity(CALL, Side.SELL, 5, Price.of("5.00"));
        client.send(bulk(1, " 40000001:4 510:4 10:2 '1' 'A'")).expect(ack(1));
        client.expect("'J' 00 24:2 'M01':4 40000001:4 499:4 10:2 '1' 0:5");
        mm.reprice("M01", CALL, Side.BUY, Price.of("4.95"));
        client.expect("'J' 00 24:2 'M01':4 40000001:4 495:4 10:2 '1' 0:5");
        assertThat(mm.quotes())
                .containsExactly(
                        new MockQuote("M01", "S1", 1, CALL, Side.BUY, Price.of("5.1"), Price.of("4.95"), 10, "A"));
    }

    @ParameterizedTest
    @CsvSource({"'',1,SELL", "O,1,SELL", "N,2,BUY", "C,12,''", "D,'',''"})
    void selfTradePreventionCancelsTheSidesThatItsTypeNames(String type, String cancelled, String left)
            throws IOException {
        if (!type.isEmpty()) {
            client.send("'P' 00 20:2 'M01':4 'MSFT':8 '" + type + "' 0:3")
                    .expect("'p' 00 24:2 1:4 'M01':4 'MSFT':8 0:2 '" + type + "' 00");
        }
        client.send(bulk(1, bid(FIRST, 500, 10), ask(FIRST, 500, 10))).expect(ack(1));
        for (int i = 0; i < cancelled.length(); i++) {
            client.expect(takedownAck(FIRST, 43, "MSFT", 1, cancelled.substring(i, i + 1)));
        }
        assertThat(mm.quotes().stream().map(quote -> quote.side().name()).collect(Collectors.joining()))
                .isEqualTo(left);
        assertThat(mock.executions()).hasSize(type.equals("D") ? 2 : 0);
    }

    /** Each limit is reached by the second fill of five contracts out of twenty. */
    @ParameterizedTest
    @CsvSource({"T,2", "V,10", "P,50"})
    void reachingARiskLimitWithin100MillisecondsPullsTheUnderlying(String type, int limit) throws IOException {
        Option spy = mm.series().get(4);
        client.send(risk(limit, "SPY", 0, type));
        client.expect("'x' 00 28:2 " + limit + ":2 0:2 'M01':4 'SPY':8 2:4 00 '" + type + "' 0:2")
                .expect(riskAck(0) + " ?:12 3:4");
        client.send(bulk(1, bid(SPY, 500, 20), ask(SPY, 530, 20))).expect(ack(1));
        mm.fill("M01", spy, Side.BUY, 5);
        advance(Duration.ofMillis(100));
        mm.fill("M01", spy, Side.BUY, 5);
        assertThat(mm.isEnabled("M01", "SPY")).isTrue();
        advance(Duration.ofMillis(99));
        mock.addLiquidity(spy, Side.SELL, 5, Price.of("5"));
        client.expect("'f'").expect("'f'").expect("'f'").expect(alert("SPY", 2)).expect(alert("SPY", 3));
        assertThat(mm.quotes()).isEmpty();
        client.send(risk(limit, "SPY", 0, type)).expect(riskAck(0)).expect(riskAck(0));
        client.send(bulk(2, bid(SPY, 400, 20))).expect(rejection(2, 20));
        session("S2").send(risk(limit, "SPY", 1, type)).expect(riskAck(0));
        client.send(bulk(3, bid(SPY, 400, 20))).expect(ack(3));
    }

    @Test
    void aBreachStopsTheRestOfItsBulkQuote() throws IOException {
        mock.fillAutomatically(true);
        client.send(risk(1, "MSFT", 1, "T")).expect(riskAck(0)).send(bulk(1, bid(FIRST, 500, 10), ask(FIRST, 530, 20)));
        expectQuiet(client.expect(ack(1)).expect("'f'").expect(alert("MSFT", 1)));
    }

    @Test
    void aPutBidAtTheStrikeFailsTheArbitrageCheck() throws IOException {
        mm.limitBreaches("M01", 1);
        client.send(bulk(1, bid(FIRST, 500, 10), bid(FIRST + 1, 40_000, 1)));
        client.expect("'A' 00 24:2 1:4 1:2 ?:6 40000002:4 39:2").expect(alert("MSFT", 1));
        assertThat(mm.quotes()).isEmpty();
        assertThat(mm.isEnabled("M01", "SPY")).isTrue();
    }

    @Test
    void onlyTheTradeDeskLiftsAGlobalBreach() throws IOException {
        mm.limitBreaches("M01", 2);
        client.send(bulk(1, bid(FIRST, 500, 10)))
                .expect(ack(1))
                .send(bulk(2, bid(SPY, 500, 10)))
                .expect(ack(2));
        mm.breachRisk("M01", "MSFT");
        client.expect(alert("MSFT", 1)).send(risk(5, "MSFT", 1, "T")).expect(riskAck(0));
        mm.breachRisk("M01", "MSFT");
        client.expect(alert("MSFT", 1)).expect(alert("SPY", 2)).expect(alert("SPY", 3));
        client.send(risk(5, "MSFT", 1, "T"))
                .expect(riskAck(37))
                .send(bulk(3, bid(SPY, 500, 10)))
                .expect(rejection(3, 37));
        mm.liftGlobalBreach("M01");
        client.send(bulk(4, bid(SPY, 500, 10)))
                .expect(rejection(4, 20))
                .send(risk(5, "MSFT", 1, "T"))
                .expect(riskAck(0));
        mm.breachGlobally("M01");
        client.expect(alert("MSFT", 1));
    }

    @Test
    void badSettingsAreRejected() throws IOException {
        client.send(risk(0, "MSFT", 1, "T")).expect(riskAck(6));
        expectViolation("above 0");
        client.send(risk(5, "MSFT", 1, "Z")).expect(riskAck(36));
        expectViolation("risk type");
        client.send(risk(5, "NONE", 1, "T")).expect(riskAck(14));
        expectViolation("unknown underlying");
        client.send(risk(20_001, "MSFT", 1, "V")).expect(riskAck(30));
        client.send("'P' 00 20:2 'M01':4 'MSFT':8 'Z' 0:3").expect("'p' 00 24:2 0:4 'M01':4 'MSFT':8 44:2 'Z' 00");
        expectViolation("self-trade type");
    }

    @Test
    void theVenueCanTakeQuotesDownUnasked() throws IOException {
        client.send(bulk(1, bid(FIRST, 500, 10), ask(FIRST, 530, 10), bid(FIRST + 1, 500, 10)))
                .expect(ack(1));
        mm.takeDown("M01", CALL, 41);
        client.expect(takedownAck(FIRST, 41, "MSFT", 1, ""));
        assertThat(mm.awaitQuotes(quotes -> quotes.size() == 1, WAIT)
                        .get(0)
                        .option()
                        .putCall())
                .isEqualTo(PutCall.PUT);
        mm.takeDown("M01", "MSFT", 1);
        client.expect(takedownAck(0, 1, "MSFT", 1, ""))
                .send(bulk(2, bid(FIRST, 500, 10)))
                .expect(rejection(2, 26));
    }
}
