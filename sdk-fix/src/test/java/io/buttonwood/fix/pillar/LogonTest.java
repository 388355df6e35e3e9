package io.buttonwood.fix.pillar;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.pillar.equities.PillarEquities;
import io.buttonwood.fix.pillar.equities.PillarEquitiesFixtures;
import io.buttonwood.session.spi.Dialect;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogonTest {
    static final PillarEquities NYSE = PillarEquitiesFixtures.market("XNYS").targetCompId("THEM");

    private static FixHarness open(Dialect dialect) {
        return new FixHarness(dialect).open();
    }

    @Test
    void theLogonNamesTheMarketAndHasNoResetFlagAndNoSettingsUnasked() {
        FixHarness fix =
                open(PillarEquities.arca().senderCompId("US").firm("ABCD").password("s3cret"));

        assertThat(fix.takeBodies())
                .containsExactly("35=A|49=US|56=ARCX|34=1|52=20270104-15:00:00.000|98=0|108=30|553=US|554=s3cret|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cancelOnDisconnect: true; 95=3|96=20T|553=US
            cancelOnDisconnect: day; 95=3|96=10T|553=US
            priorityUpdates: true, selfTradePrevention: DECREMENT; 95=3|96=01D|553=US
            heartbeatSeconds: 60, username: U2; 108=60|553=U2
            """)
    void theKeysSetTheLogon(String keys, String tags) {
        FixHarness fix = open(FixHarness.configured("pillar-equities", "market: XCIS, firm: ABCD, " + keys));

        assertThat(fix.takeBodies()).singleElement().asString().endsWith("|" + tags + "|");
    }

    @Test
    void badSettingsAreRefusedWithoutQuotingThePassword(@TempDir Path directory) {
        assertThatThrownBy(() -> FixHarness.configured("pillar-equities", "market: ARCO"))
                .hasMessageContaining("market must be one of [XNYS, XASE, XCIS, ARCX, XCHI]");
        assertThatIllegalArgumentException().isThrownBy(() -> NYSE.heartbeatSeconds(0));
        assertThatIllegalArgumentException().isThrownBy(() -> NYSE.firm("ABCDE"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NYSE.password("s3cret".repeat(6)))
                .withMessageNotContaining("s3cret");
        assertThatIllegalArgumentException()
                .isThrownBy(PillarEquities.nyse().senderCompId("US")::login)
                .withMessage("firm is required");
    }

    @Test
    void badCredentialsEndTheAttemptsAndStayOutOfTheJournal() {
        FixHarness fix = open(NYSE.password("s3cret"));
        fix.receive(1, "35=5|1409=5|789=1|58=s3cret: try again");
        fix.advance(Duration.ofHours(1));

        assertThat(fix.only(Disconnected.class).willRetry()).isFalse();
        assertThat(fix.network.sockets()).hasSize(1);
        assertThat(fix.journalText() + fix.events + fix.dialect)
                .contains("554=***")
                .doesNotContain("s3cret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1409=4|789=1", "1409=4|789=2", "789=1"})
    void aLogoutThatIsNotAboutCredentialsIsRetriedThoughItCountedOurLogon(String tags) {
        FixHarness fix = open(NYSE);
        fix.receive(1, "35=5|" + tags + "|58=Goodbye");

        assertThat(fix.only(Disconnected.class).willRetry()).isTrue();
    }

    @Test
    void aVenueThatIsAheadOfTheJournalSaysHowToGoOn() {
        FixHarness fix = open(NYSE);
        fix.receive(9, "35=3|45=1|789=57");
        assertThat(fix.only(Disconnected.class).willRetry()).isFalse();
        assertThat(fix.only(Disconnected.class).reason().toString()).endsWith("set lowestLogonNumber to 57");

        fix.dialect = NYSE.lowestLogonNumber(57);
        fix.crash();
        fix.receive(3, "35=A|98=0|108=30|789=58");

        assertThat(fix.takeSent()).containsExactly("35=A|34=57", "35=2|34=58|7=1|16=0");
    }

    @Test
    void ourLogoutHasTheNumberThatWeExpect() {
        FixHarness fix = new FixHarness(NYSE).loggedOn();
        fix.receive(2, "35=5|1409=4|789=2");

        assertThat(fix.takeBodies()).containsExactly("35=5|49=US|56=THEM|34=2|52=20270104-15:00:00.000|789=3|");
    }

    @Test
    void sessionMessagesCountInTheRateLimitAndWaitForIt() {
        FixHarness fix = new FixHarness(NYSE).loggedOn();
        int orders = 0;
        while (fix.router.send(order("A" + orders)) == SendResult.SENT) {
            orders++;
        }
        int cancels = 0;
        while (fix.router.send(cancel("C" + cancels, "A" + cancels)) == SendResult.SENT) {
            cancels++;
        }
        fix.receive(2, "35=1|112=T");
        fix.advance(Duration.ofMillis(99));
        assertThat(List.of(orders, cancels, fix.takeSent().size())).containsExactly(449, 50, 499);

        fix.advance(Duration.ofMillis(1));
        assertThat(fix.takeSent()).containsExactly("35=0|34=501|112=T");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void logonsThatSucceedAndDropStayBelowTheLockoutAllDay(boolean restarts) {
        FixHarness fix = new FixHarness(NYSE);
        fix.clock.set(Instant.parse("2027-01-04T05:00:00Z"));
        fix.open();
        int logons = 0;
        for (int minute = 0; minute < 1439; minute++) {
            if (!fix.network.sockets().isEmpty()
                    && fix.socket().isOpen()
                    && !fix.takeSent().isEmpty()) {
                fix.receive(1, "35=A|98=0|108=30|789=1");
                fix.hangUp();
                if (++logons % 30 == 0 && restarts) {
                    fix.restart();
                }
            }
            int before = fix.network.sockets().size();
            fix.advance(Duration.ofMinutes(1));
            if (fix.network.sockets().size() > before) {
                fix.accept();
            }
        }

        assertThat(logons).isBetween(90, 99);
    }

    @Test
    void aRestartSaysThatItMustWaitOrThatTheDaysLogonsAreUsedUp() {
        FixHarness fix = open(NYSE);
        logOnAndDrop(fix, 80);
        fix.events.clear();
        fix.restart();
        assertThat(fix.only(Disconnected.class).willRetry()).isTrue();
        assertThat(fix.only(Disconnected.class).reason().toString()).contains("80 logons today");

        logOnAndDrop(fix, 19);
        fix.events.clear();
        fix.restart();
        fix.advance(Duration.ofSeconds(1));
        assertThat(fix.only(Disconnected.class).willRetry()).isFalse();
        assertThat(fix.only(Disconnected.class).reason().toString()).contains("lock the login out");
        assertThat(fix.network.sockets()).isEmpty();

        fix.advance(Duration.ofDays(1));
        assertThat(fix.network.sockets()).hasSize(1);
    }

    @Test
    void aDisasterSiteThatOnlyHangsUpDoesNotHoldUpTheReturnToProduction() {
        FixHarness fix = new FixHarness(NYSE);
        fix.options = session -> session.backupEndpoints("127.0.0.1:9002");
        fix.restart();
        int dialsToProduction = 0;
        for (int turn = 0; turn < 400; turn++) {
            if (fix.socket().isOpen()) {
                if (fix.socket().endpoint().toString().endsWith("9002")) {
                    fix.accept();
                } else if (turn >= 390) {
                    dialsToProduction++;
                }
                fix.hangUp();
            }
            fix.advance(Duration.ofSeconds(30));
        }

        assertThat(dialsToProduction).isGreaterThanOrEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nearTheLockoutEachSessionRejectHoldsOrdersForAMinuteButNoCancel(boolean crashes) {
        FixHarness fix = new FixHarness(NYSE).loggedOn();
        fix.send(order("A"));
        fix.receive(2, "35=8|11=A|37=77|17=1|150=0|39=0");
        for (int number = 3; number < 93; number++) {
            fix.send(order("B" + number));
            fix.receive(number, "35=3|45=" + number + "|373=5|789=" + (number + 1));
        }
        if (crashes) {
            fix.crash();
            fix.receive(3, "35=A|98=0|108=30|789=94");
        }

        assertThat(fix.router.send(order("D"))).isEqualTo(SendResult.THROTTLED);
        fix.send(cancel("C", "A"));
        fix.advance(Duration.ofSeconds(59));
        assertThat(fix.router.send(order("D"))).isEqualTo(SendResult.THROTTLED);
        fix.advance(Duration.ofSeconds(1));
        fix.send(order("D"));
    }

    @Test
    void aLogonWaitsForTheRateLimit() {
        FixHarness fix = new FixHarness(NYSE);
        fix.options = session -> session.reconnectDelay(Duration.ofMillis(10));
        fix.loggedOn();
        for (int number = 2; number <= 500; number++) {
            fix.receive(number, "35=1|112=T");
        }
        fix.hangUp();

        fix.advance(Duration.ofMillis(99));
        assertThat(fix.network.sockets()).hasSize(1);
        fix.advance(Duration.ofMillis(1));
        assertThat(fix.network.sockets()).hasSize(2);
    }

    /** Completes and drops this many logons, with the wall clock held back so that they fit in the day. */
    private static void logOnAndDrop(FixHarness fix, int logons) {
        for (int i = 0; i < logons; i++) {
            while (fix.network.sockets().isEmpty() || !fix.socket().isOpen()) {
                fix.clock.set(Instant.parse("2027-01-04T15:00:00Z"));
                fix.advance(Duration.ofMinutes(10));
            }
            if (fix.takeSent().isEmpty()) {
                fix.accept();
            }
            fix.receive(1, "35=A|98=0|108=30|789=1");
            fix.hangUp();
        }
    }
}
