package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.binary.mm.MmFrames.series;
import static io.buttonwood.binary.mm.MmHarness.AAP;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.CALL_OPTION;
import static io.buttonwood.binary.mm.MmHarness.FAR;
import static io.buttonwood.binary.mm.MmHarness.PUT;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static io.buttonwood.binary.mm.MmHarness.bid;
import static io.buttonwood.binary.mm.MmHarness.enable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.QuoteType;
import io.buttonwood.api.Refused;
import io.buttonwood.api.Request;
import io.buttonwood.api.SelfTradeConfigure;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.api.Side;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
    @AutoClose
    private final MmHarness mm = MmHarness.ready(SESS1);

    @ParameterizedTest
    @MethodSource
    void aBadRequestIsRefusedByNameAndNothingIsSent(Request request, String message) {
        assertThatThrownBy(() -> mm.router.send(request))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageStartingWith("mm-direct: " + message);
        assertThat(mm.takeBytes()).isEmpty();
    }

    @Test
    void aQuoteIdIsNeverTheSameAsTheUnderlyingsLast() {
        mm.send(bid(5, CALL, "5.00", 10));
        assertThatThrownBy(() -> mm.router.send(bid(5, FAR, "5.00", 10)))
                .hasMessageContaining("must differ from the last");
        assertThat(mm.router.checkAll(
                        List.of(bid(6, CALL, "5.00", 10), bid(6, AAP, "5.00", 10), bid(6, PUT, "5.00", 10))))
                .containsOnlyKeys(2);
        mm.send(bid(6, CALL, "5.00", 10));
        mm.send(bid(Integer.MAX_VALUE, CALL, "5.00", 10));
        mm.send(new BulkQuote().add(CALL, BUY, Price.ONE, 1));
        assertThat(mm.router.lastSentId()).hasToString("1");
    }

    @Test
    void americanHasNoAddLiquidityOnlyQuote() {
        assertThatThrownBy(() -> MmDirect.american()
                        .check(bid(1, CALL, "5.00", 10).quoteType(QuoteType.REPRICING_ADD_LIQUIDITY_ONLY)))
                .hasMessageContaining("only for NYSE Arca");
    }

    @Test
    void aDedicatedCancelSessionRefusesAllButTwoTakedowns() {
        assertThat(List.of(
                        bid(1, CALL, "5.00", 10),
                        enable("GLD"),
                        new SeriesRequest(),
                        new QuoteTakedown().seriesIndex(CALL),
                        new QuoteTakedown().underlying("GLD").group(7)))
                .allSatisfy(request -> assertThatThrownBy(
                                () -> SESS1.cancelOnly(true).check(request))
                        .hasMessageContaining("dedicated cancel session"));
    }

    @Test
    void packingSplitsByGroupAndBy300SidesAndKeepsTheLaterOfTwo() {
        BulkQuote all = new BulkQuote().add(CALL_OPTION, BUY, Price.ONE, 1);
        for (int i = 1; i <= 200; i++) {
            mm.receive(series(AAP + i, "AAP", 9, '0', Integer.toString(i)));
            all.add(AAP + i, BUY, Price.ONE, 1).add(AAP + i, SELL, 2 * Price.ONE, 1);
        }
        all.add(FAR, BUY, Price.ONE, 1).add(CALL, BUY, Price.ONE, 7).quoteType(QuoteType.REPRICING);
        List<BulkQuote> messages = new ArrayList<>();

        assertThat(mm.quoting.pack(all, messages)).isEqualTo(4);
        assertThat(messages).extracting(BulkQuote::size).containsExactly(1, 300, 100, 1);
        assertThat(messages.get(0))
                .hasToString("BulkQuote{session=A, quotes=[{side=BUY, quantity=7, price=1.00, "
                        + "seriesIndex=40000001, quoteType=REPRICING}]}");
        assertThat(messages).extracting(message -> mm.send(message).length).containsExactly(44, 3632, 1232, 44);
    }

    @Test
    void fromAnotherThreadAQuoteGivesTheSameBytesOrARefusalWithItsId() {
        BulkQuote mixed = bid(1, PUT, "5.00", 10)
                .add(CALL_OPTION, SELL, Price.of("5.30"), 3)
                .quoteType(QuoteType.LIGHT_ONLY);
        assertThat(CompletableFuture.supplyAsync(
                                () -> List.of(mm.router.send(mixed), mm.router.send(bid(2, 99, "5.00", 10))))
                        .join())
                .containsOnly(SendResult.QUEUED);
        mm.pollUntilIdle();
        try (MmHarness inline = MmHarness.ready(SESS1)) {
            assertThat(mm.takeBytes()).isEqualTo(inline.send(mixed));
        }
        assertThat(mm.only(Refused.class).clientOrderId()).isEqualTo("2");
    }

    @Test
    void aTakedownIsNeverTooStaleToSend() {
        CompletableFuture.runAsync(() -> {
                    mm.router.send(bid(1, CALL, "5.00", 10));
                    mm.router.send(new QuoteTakedown().all(true));
                })
                .join();
        mm.advance(Duration.ofSeconds(2));
        assertThat(mm.only(Refused.class).result()).isEqualTo(SendResult.STALE);
        assertThat(mm.takeBytes()).hasSize(40).startsWith('U');
    }

    static Stream<Arguments> aBadRequestIsRefusedByNameAndNothingIsSent() {
        BulkQuote tooMany = new BulkQuote();
        IntStream.range(0, 301).forEach(i -> tooMany.add(CALL + i, BUY, Price.ONE, 1));
        return Stream.of(
                Arguments.of(
                        new NewOrder().instrument(CALL_OPTION).buy(1).limit(Price.ONE), "NewOrder is not supported"),
                Arguments.of(new BulkQuote(), "quotes is required"),
                Arguments.of(tooMany, "quotes must be at most 300"),
                Arguments.of(bid(0, CALL, "5.00", 1), "quoteId \"0\" must be from 1"),
                Arguments.of(bid(1, CALL, "5.001", 1), "price \"5.001\" in row 1 of quotes must be whole cents"),
                Arguments.of(bid(1, CALL, "21474836.48", 1), "price \"21474836.48\""),
                Arguments.of(bid(1, CALL, "0", 1), "price \"0.00\" in row 1 of quotes must be above zero"),
                Arguments.of(bid(1, CALL, "5.00", 32_768), "quantity \"32768\""),
                Arguments.of(bid(1, CALL, "5.00", -1), "quantity \"-1\""),
                Arguments.of(bid(1, 99, "5.00", 1), "seriesIndex \"99\" in row 1 of quotes is not in the venue"),
                Arguments.of(
                        bid(1, CALL, "5.00", 1).add(FAR, BUY, Price.ONE, 1),
                        "seriesIndex \"40000003\" in row 2 of quotes is in group 8"),
                Arguments.of(
                        bid(1, CALL, "5.00", 1).add(CALL_OPTION, BUY, Price.ONE, 1),
                        "instrument \"GLD271119C00010000\" in row 2 of quotes is quoted twice"),
                Arguments.of(new BulkQuote().add(CALL, Side.SELL_SHORT, Price.ONE, 1), "side \"SELL_SHORT\""),
                Arguments.of(new BulkQuote().add(Instrument.parse("GLD"), BUY, Price.ONE, 1), "instrument \"GLD\""),
                Arguments.of(new QuoteTakedown(), "all must be true"),
                Arguments.of(new QuoteTakedown().all(true).underlying("GLD"), "all must be true"),
                Arguments.of(new QuoteTakedown().seriesIndex(0), "seriesIndex \"0\""),
                Arguments.of(new QuoteTakedown().group(7), "underlying is required with a group"),
                Arguments.of(new QuoteTakedown().underlying(" "), "underlying \" \""),
                Arguments.of(enable("ABCDEFGHI"), "underlying \"ABCDEFGHI\" must be at most 8"),
                Arguments.of(enable("GLD").limit(32_768), "limit \"32768\""),
                Arguments.of(enable("").all(true), "all \"true\" is not supported"),
                Arguments.of(enable("GLD").clientOrderId("R1"), "clientOrderId \"R1\" is not supported"),
                Arguments.of(
                        new SelfTradeConfigure().underlying("GLD").selfTradePrevention(SelfTradePrevention.DECREMENT),
                        "selfTradePrevention \"DECREMENT\""),
                Arguments.of(new SeriesRequest().seriesIndex(AAP + 1), "seriesIndex \"40000005\" is beyond"));
    }
}
