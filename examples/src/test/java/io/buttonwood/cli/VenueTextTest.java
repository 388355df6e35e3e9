package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VenueTextTest extends WithMock {
    private static final String ODD = "bad\u001b[2J\u009b\n\"news\"";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aVenuesTextStaysText(boolean json) throws Exception {
        try (Run run = json ? live() : Run.start("send", "--config", config, "-")) {
            run.await("LoggedOn");
            mock.sendRaw(logout(ODD));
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

    private static byte[] logout(String text) {
        String now = DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss")
                .withZone(ZoneOffset.UTC)
                .format(Instant.now());
        String body = "35=5|49=MOCK|56=CLIENT|34=2|52=" + now + "|58=" + text + "|";
        String message = ("8=FIX.4.4|9=" + body.length() + "|" + body).replace('|', '\1');
        return String.format(
                        Locale.ROOT, "%s10=%03d\1", message, message.chars().sum() % 256)
                .getBytes(ISO_8859_1);
    }
}
