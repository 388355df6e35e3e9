package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.mock.MockExchange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code send} with a floor broker's requests. */
class SendFloorTest {
    private static final String ORDER =
            "{'type':'NewOrder','clientOrderId':'A1','instrument':'MSFT270115C00400000','side':'SELL','quantity':10,"
                    + "'orderType':'LIMIT','price':'5.25','capacity':'CUSTOMER','openClose':'OPEN','instructions':['OPEN_OUTCRY']}";
    private static final String TRADE =
            "{'type':'FloorTrade','clientOrderId':'T1','originalClientOrderId':'A1','quantity':10,'price':'5.25'}";

    @TempDir
    Path directory;

    @Test
    void theManualsFileRunsFromOrderToAllocation() throws Exception {
        try (Run mock =
                Run.start("mock", "--dialect", "pillar-options,pillar-equities", "--journal", directory.resolve("j"))) {
            Path config = Files.writeString(
                    directory.resolve("config.yaml"),
                    mock.await("sessions").out().replaceFirst("(?s)  - name: pillar-equities.*", ""));
            // A FLEX series must expire on a weekday within 15 years.
            String expiry = LocalDate.now(ZoneOffset.UTC)
                    .plusYears(1)
                    .with(DayOfWeek.FRIDAY)
                    .format(DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT));
            Path requests = Files.writeString(
                    directory.resolve("requests"),
                    Jvm.block("docs/venues/open-outcry.md", "json")
                            .replace("350615", expiry)
                            .replace("MSFT991218", "MSFT" + expiry));
            Run run = Run.of("send", "--config", config, "--json", requests);

            assertThat(run.status()).as(run.out() + run.err()).isZero();
            assertThat(run.events("Fill"))
                    .map(fill -> fill.path("priceType").asText())
                    .containsExactly("", "PERCENT_OF_UNDERLYING");
            assertThat(Run.of("journal", "orders", directory.resolve("j")).out())
                    .containsPattern("A2 .* 2.50% +FILLED .* 2.50%");
            assertThat(Run.of("journal", "order", directory.resolve("j"), "A2").out())
                    .contains("5 @ 2.50%, execution", "price 10.00, strike 420.00, reference 400.00");
            assertThat(run.events("AllocationUpdated"))
                    .map(event -> event.path("allocationStatus").asText())
                    .containsExactly("FILLED", "FILLED", "PENDING", "PENDING");
        }
    }

    @Test
    void aTradeThatIsNotApprovedWithinTheTimeoutIsRefused() throws Exception {
        try (MockExchange mock = MockExchange.start("pillar-options")) {
            Path config = Files.writeString(directory.resolve("config.yaml"), """
        journal: j
        sessions:
          - {name: s, dialect: pillar-options, endpoints: "%s", senderCompId: CLIENT, market: ARCO, firm: ABCD, badge: 1}
        """.formatted(mock.endpoint()));
            String year =
                    LocalDate.now(ZoneOffset.UTC).plusYears(1).format(DateTimeFormatter.ofPattern("yy", Locale.ROOT));

            // Each step is awaited, so that the approval is all that the timeout can cut short.
            Run run = Run.start("send", "--config", config, "--json", "--timeout", "0.3", "-")
                    .await("LoggedOn")
                    .type(ORDER.replace("MSFT27", "MSFT" + year))
                    .await("Accepted")
                    .type(TRADE)
                    .finish();

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.event("Refused").path("result").asText()).isEqualTo("NOT_APPROVED");
        }
    }
}
