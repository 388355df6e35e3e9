package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VenueTextTest extends WithMock {
    private static final String ODD = "bad\u001b[2J\u009b\n\"news\"";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aVenuesTextStaysText(boolean json) throws Exception {
        try (Run run = json ? live() : Run.start("send", "--config", config, "-")) {
            run.await("LoggedOn");
            mock.sendRaw(venueMessage("5", 2, "58=" + ODD + "|"));
            run.await("Disconnected").finish();

            assertThat(run.out() + run.err()).matches("[ -~\n]*");
            assertThat(run.out().lines().filter(line -> line.contains("news")))
                    .singleElement()
                    .asString()
                    .contains("Disconnected", "bad", "[2J");
            if (json) {
                assertThat(run.events("Disconnected").get(0).get("reason").textValue())
                        .contains("\"news\"");
            }
        }
    }
}
