package io.buttonwood.fix.cgw.options;

import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.bulkCancel;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.cross;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.floor;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.risk;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.riskCancel;
import static io.buttonwood.fix.cgw.options.CgwOptionsFixtures.spreadCross;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.spread;
import static io.buttonwood.support.Summaries.positions;
import static io.buttonwood.support.Summaries.state;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.Bust;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Fill;
import io.buttonwood.api.FloorCross;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.api.TradeNotification;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.support.Summaries;
import io.buttonwood.support.venue.MockExchangeTestBase;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MockExchangeTest extends MockExchangeTestBase {
    private static final CgwOptions FIRM =
            CgwOptions.american().senderCompId("FIRM1").firm("ABCD1");

    private final InMemoryJournal journal = new InMemoryJournal();

    MockExchangeTest() {
        super(MockExchange.builder("cgw-options").compId("ARCA"), event -> true);
    }

    @Test
    void theManualsFirstOrderFillsOnTheRoutersOwnThread() throws Exception {
        CompletableFuture<String> firstFill = new CompletableFuture<>();
        mock.addLiquidity(CALL, Side.SELL, 4, Price.of("5.25"));
        try (Router router = Router.builder()
                .journal(journal)
                .clock(clock)
                .session("options", CgwOptions.american().senderCompId("FIRM1").firm("ABCD1"), mock.endpoint())
                .listener(new Listener() {
                    @Override
                    public void onFill(Fill fill) {
                        firstFill.complete(
                                fill.lastQuantity() + " done, " + fill.order().leavesQuantity() + " to go");
                    }
                })
                .start()) {
            router.awaitLogon(Await.TIMEOUT);
            SendResult result = router.send(new NewOrder()
                    .clientOrderId("A1")
                    .instrument(Instrument.parse("MSFT270115C00400000"))
                    .buy(10)
                    .limit(Price.of("5.25"))
                    .capacity(Capacity.CUSTOMER)
                    .openClose(OpenClose.OPEN));
            assertThat(result).isEqualTo(SendResult.QUEUED);
            assertThat(firstFill.get(Await.TIMEOUT.toSeconds(), TimeUnit.SECONDS))
                    .isEqualTo("4 done, 6 to go");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FIX40", "FIX41", "FIX42"})
    void anOrderIsReplacedBothWaysAdjustedAndCancelled(FixVersion version) {
        connect(FIRM.fixVersion(version), journal);
        send(optionOrder("A1"), Accepted.class);
        send(replace("A2", "A1").fast(true).quantity(20), Replaced.class);
        mock.correct(mock.fill("A1", 5), 5, Price.of("5.20"));
        await(Bust.class);
        assertThat(state(await(Fill.class).order())).isEqualTo("PARTIALLY_FILLED 5+15");
        send(replace("A3", "A1").price(Price.of("5.30")), Replaced.class);
        send(replace("A4", "A1").fast(true).quantity(12), Replaced.class);
        assertThat(state(router.order("A1").orElseThrow())).isEqualTo("PARTIALLY_FILLED 5+7");
        assertThat(send(cancel("A5", "A1"), Cancelled.class).order().averagePrice())
                .isEqualTo(Price.of("5.20"));
    }

    @Test
    void aSpreadTradesByLegAndSurvivesARestart() {
        Router first = connect(FIRM, journal);
        send(first, spread("S1"), Accepted.class);
        mock.fill("S1", 4);
        await(Fill.class);
        await(Fill.class);
        assertThat(send(first, replace("S2", "S1").netPrice(Price.of("1.30")), Replaced.class)
                        .order()
                        .price())
                .isEqualTo(Price.of("1.30"));
        first.close();
        mock.fill("S2", 3, Price.of("1.20"));

        Router second = connect(FIRM, journal.copy());
        await(Fill.class);
        assertThat(state(await(Fill.class).order())).isEqualTo("PARTIALLY_FILLED 7+3");
        assertThat(send(second, cancel("S3", "S1"), Cancelled.class).order().averagePrice())
                .isEqualTo(Price.of("1.20"));
        assertThat(positions(second)).containsExactly(CALL + " 7", PUT + " -14");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrossTradesAndItsContraIsAllocated(boolean spread) {
        connect(FIRM, journal);
        send(spread ? spreadCross(Cross.Type.FACILITATION, 50) : cross(Cross.Type.FACILITATION, 50), Accepted.class);
        await(Accepted.class);
        mock.arcaFix().completeCross("E");
        List<Fill> fills =
                Stream.generate(() -> await(Fill.class)).limit(spread ? 4 : 2).toList();
        assertThat(router.orders()).map(Summaries::state).containsExactly("FILLED 50+0", "FILLED 50+0");
        Fill contra = fills.stream()
                .filter(fill -> "C".contentEquals(fill.requestId()))
                .findFirst()
                .orElseThrow();
        Allocation allocation = new Allocation()
                .of(contra)
                .add(30, Capacity.FIRM, OpenClose.OPEN)
                .clearingFirm("0789")
                .add(20, Capacity.MARKET_MAKER, OpenClose.CLOSE)
                .marketMakerId("M01");
        assertThat(send(allocation, RequestAccepted.class).requestType()).isEqualTo("Allocation");
    }

    @Test
    void aFloorCrossFillsOnceTheOtherSideAffirmsIt() {
        mock.arcaFix().assignFirm("FIRM1", "ABCD1");
        mock.arcaFix().assignFirm("M02", "WXYZ1");
        Router seller = connect(FIRM, journal);
        Router buyer = connect(FIRM.senderCompId("M02").firm("WXYZ1").marketMakerId("M02"), new InMemoryJournal());
        send(seller, floor(new FloorCross(), "F1"), Accepted.class);
        TradeNotification trade = await(TradeNotification.class);
        assertThat(trade.side()).isEqualTo(Side.BUY);
        Fill fill = send(
                buyer,
                new Affirmation().of(trade).capacity(Capacity.MARKET_MAKER).openClose(OpenClose.OPEN),
                Fill.class);
        assertThat(fill.session() + " " + state(fill.order())).isEqualTo("FIRM1 FILLED 10+0");
        assertThat(mock.arcaFix().unaffirmedFloorTrades()).isEmpty();
    }

    @Test
    void aBreachStopsTheUnderlyingUntilARiskRequestAndBothMassCancelsWork() {
        connect(FIRM, journal);
        assertThat(send(risk("").all(true), RiskAcknowledged.class).applied()).isFalse();
        assertThat(send(risk("").underlying("MSFT").limit(5), RiskAcknowledged.class)
                        .applied())
                .isTrue();
        send(optionOrder("A1"), Accepted.class);
        mock.fill("A1", 6);
        assertThat(await(RiskAlert.class).underlying()).isEqualTo("MSFT");
        await(Cancelled.class);
        assertThat(send(optionOrder("A2"), Rejected.class).reasonCode()).isEqualTo(7);
        send(risk("").underlying("MSFT"), RiskAcknowledged.class);
        send(optionOrder("A3"), Accepted.class);
        assertThat(send(bulkCancel(""), Cancelled.class).requestId()).hasToString("A3");
        send(optionOrder("A4"), Accepted.class);
        assertThat(send(riskCancel(""), Cancelled.class).requestId()).hasToString("A4");
    }

    @Test
    void aDropCopyShowsEachLegsFillAndCountsInNoPosition() {
        mock.arcaFix().dropCopy("COPY");
        Router trader = connect(FIRM, journal);
        Router copy = connect(FIRM.senderCompId("COPY").receiveOnly(true), new InMemoryJournal());
        send(trader, spread("S1"), Accepted.class);
        mock.fill("S1", 10);
        assertThat(Stream.generate(() -> await(Fill.class))
                        .limit(4)
                        .filter(fill -> fill.session().equals("COPY")))
                .extracting(Fill::instrument, Fill::side, Fill::lastQuantity)
                .containsExactly(tuple(CALL, Side.BUY, 10L), tuple(PUT, Side.SELL, 20L));
        assertThat(copy.positions()).isEmpty();
        assertThatThrownBy(() -> copy.send(optionOrder("A1"))).hasMessageContaining("receive-only");
    }

    private Router connect(CgwOptions dialect, InMemoryJournal store) {
        String name = dialect.login().replaceFirst("->.*", "");
        return Await.logon(start(builder().journal(store).session(name, dialect, mock.endpoint())));
    }
}
