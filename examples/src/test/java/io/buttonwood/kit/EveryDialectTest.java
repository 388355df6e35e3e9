package io.buttonwood.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.Side;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.testing.MockExchangeExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("io.buttonwood.mock.MockExchange#dialects")
class EveryDialectTest {
    private static final Option CALL = (Option) Instrument.parse("MSFT991218C00400000");

    @RegisterExtension
    final MockExchangeExtension venue;

    EveryDialectTest(String dialect) {
        venue = MockExchangeExtension.of(dialect);
    }

    @Test
    void halfIsFilledAndThenTheLineDrops() {
        Router router = venue.start();
        bidForTwoHundred(router).run();
        awaitFill();

        venue.exchange().dropLine();

        assertThat(venue.await(Disconnected.class).willRetry()).isTrue();
        venue.await(LoggedOn.class);
        assertThat(router.positions()).extracting(Position::quantity).containsExactly(100L);
    }

    @Test
    void aRouterStartsAgainAfterACrashAndAfterAClose() {
        bidForTwoHundred(venue.start()).run();
        awaitFill();

        venue.crash();
        Router second = venue.start();
        assertThat(venue.await(Disconnected.class).cause()).isEqualTo(DisconnectCause.PROCESS_DIED);
        second.close();

        assertThat(venue.start().positions()).extracting(Position::quantity).containsExactly(100L);
    }

    /** Returns what fills half of it. */
    private Runnable bidForTwoHundred(Router router) {
        MockExchange exchange = venue.exchange();
        if (isQuoting()) {
            venue.await(DirectoryComplete.class);
            router.send(new BulkQuote().add(CALL, Side.BUY, Price.of("5.00"), 200));
            venue.await(QuoteAcknowledged.class);
            return () -> exchange.mmDirect().fill("MM01", CALL, Side.BUY, 100);
        }
        router.send(order().buy(200).limit(Price.of("5.00")));
        String id = venue.await(Accepted.class).order().clientOrderId().toString();
        return () -> exchange.fill(id, 100);
    }

    private NewOrder order() {
        return switch (venue.exchange().dialect()) {
            case "cgw-options", "pillar-options" ->
                new NewOrder().instrument(CALL).capacity(Capacity.CUSTOMER).openClose(OpenClose.OPEN);
            case "cgw-bonds" ->
                new NewOrder().instrument(Instrument.parse("CORP:037833AL4")).capacity(Capacity.AGENCY);
            default -> new NewOrder().instrument(Instrument.parse("IBM")).capacity(Capacity.AGENCY);
        };
    }

    private void awaitFill() {
        if (isQuoting()) {
            venue.await(QuoteFill.class);
        } else {
            assertThat(venue.await(Fill.class).order().leavesQuantity()).isEqualTo(100);
        }
    }

    private boolean isQuoting() {
        return venue.exchange().dialect().equals("mm-direct");
    }
}
