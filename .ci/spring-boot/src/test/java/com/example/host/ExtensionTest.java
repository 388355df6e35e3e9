package com.example.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.testing.MockExchangeExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ExtensionTest {
    @RegisterExtension
    final MockExchangeExtension venue = MockExchangeExtension.of("fix44");

    @Test
    void theExtensionWorksOnTheJunitThatBootPins() {
        venue.exchange().fillAutomatically(true);

        venue.start().send(new NewOrder().instrument(Instrument.parse("IBM")).buy(100).limit(Price.of("182.50")));

        assertEquals(100, venue.await(Fill.class).lastQuantity());
    }
}
