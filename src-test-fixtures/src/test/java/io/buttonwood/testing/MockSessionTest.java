package io.buttonwood.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.mock.MockExchange;
import org.junit.jupiter.api.Test;

class MockSessionTest {
    @Test
    void aMissingDialectNamesTheLibraryToAdd() {
        try (MockExchange exchange = MockExchange.start("fix44")) {
            assertThatThrownBy(() -> MockSession.of(exchange)).hasMessageContaining("add buttonwood-sdk-fix");
        }
    }
}
