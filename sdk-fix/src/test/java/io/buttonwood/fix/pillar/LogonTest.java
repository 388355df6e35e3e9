package io.buttonwood.fix.pillar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.Conversation;
import io.buttonwood.fix.arca.Terms;
import io.buttonwood.fix.pillar.equities.PillarEquities;
import io.buttonwood.session.spi.Dialect;
import java.io.IOException;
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
    static final PillarEquities NYSE = PillarEquities.nyse()
            .senderCompId("US")
            .targetCompId("THEM")
            .firm("ABCD")
            .capacity(Capacity.AGENCY);

    private static Conversation open(Dialect dialect) {
        return new Conversation(dialect, "FIX.4.2").open();
    }

    @Test
    void theLogonNamesTheMarketAndHasNoResetFlagAndNoSettingsUnasked() {
        Conversation fix =
                open(PillarEquities.arca().senderCompId("US").firm("ABCD").password("s3cret"));

        assertThat(fix.bodies())
                .containsExactly("35=A|49=US|56=ARCX|34=1|52=20270104-15:00:00.000|98=0|108=30|553=US|554=s3cret|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cancelOnDisconnect: true; 95=3|96=20T|553=US
            cancelOnDisconnect: day; 95=3|96=10T|553=US
            priorityUpdates: true, selfTradePrevention: DECREMENT; 95=3|96=01D|553=US
            heartbeatSeconds: 60, username: U2; 108=60|553=U2
            """)
    void theKeysSetTheLogon(String keys, String tags, @TempDir Path directory) throws IOException {
        Conversation fix = open(Terms.configured(directory, "pillar-equities", "market: XCIS, firm: ABCD, " + keys));

        assertThat(fix.bodies()).singleElement().asString().endsWith("|" + tags + "|");
    }

    @Test
    void badSettingsAreRefusedWithoutQuotingThePassword(@TempDir Path directory) {
        assertThatThrownBy(() -> Terms.configured(directory, "pillar-equities", "market: ARCO"))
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
        Conversation fix = open(NYSE.password("s3cret"));
        fix.venue(1, "35=5|1409=5|789=1|58=s3cret: try again");
        fix.advance(Duration.ofHours(1));

        assertThat(fix.only(Disconnected.class).willRetry()).isFalse();
        assertThat(fix.network.sockets()).hasSize(1);
        assertThat(fix.journalText() + fix.events + fix.dialect)
                .contains("554=***")
                .doesNotContain("s3cret");
    }

    @Test
    void aRefusalWithAnotherStatusIsRetried() {
        Conversation fix = open(NYSE);
        fix.venue(1, "35=5|1409=4|789=1|58=Goodbye");

        assertThat(fix.only(Disconnected.class).willRetry()).isTrue();
    }

    @Test
    void aVenueThatIsAheadOfTheJournalSaysHowToGoOn() {
        Conversation fix = open(NYSE);
        fix.venue(9, "35=3|45=1|789=57");
        assertThat(fix.only(Disconnected.class).willRetry()).isFalse();
        assertThat(fix.only(Disconnected.class).reason().toString()).endsWith("set lowestLogonNumber to 57");

        fix.dialect = NYSE.lowestLogonNumber(57);
        fix.crash();
        fix.venue(3, "35=A|98=0|108=30|789=58");

        assertThat(fix.sent()).containsExactly("35=A|34=57", "35=2|34=58|7=1|16=0");
    }

    @Test
    void ourLogoutHasTheNumberThatWeExpect() {
        Conversation fix = new Conversation(NYSE, "FIX.4.2").loggedOn();
        fix.venue(2, "35=5|1409=4|789=2");

        assertThat(fix.bodies()).containsExactly("35=5|49=US|56=THEM|34=2|52=20270104-15:00:00.000|789=3|");
    }

    @Test
    void sessionMessagesCountInTheRateLimitAndWaitForIt() {
        Conversation fix = new Conversation(NYSE, "FIX.4.2").loggedOn();
        int orders = 0;
        while (fix.router.send(Conversation.order("A" + orders)) == SendResult.SENT) {
            orders++;
        }
        int cancels = 0;
        while (fix.router.send(Conversation.cancel("C" + cancels, "A" + cancels)) == SendResult.SENT) {
            cancels++;
        }
        fix.venue(2, "35=1|112=T");
        fix.advance(Duration.ofMillis(99));
        assertThat(List.of(orders, cancels, fix.sent().size())).containsExactly(449, 50, 499);

        fix.advance(Duration.ofMillis(1));
        assertThat(fix.sent()).containsExactly("35=0|34=501|112=T");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void logonsThatSucceedAndDropStayBelowTheLockoutAllDay(boolean restarts) {
        Conversation fix = new Conversation(NYSE, "FIX.4.2");
        fix.clock.set(Instant.parse("2027-01-04T05:00:00Z"));
        fix.open();
        int logons = 0;
        for (int minute = 0; minute < 1439; minute++) {
            if (!fix.network.sockets().isEmpty()
                    && fix.socket().isOpen()
                    && !fix.sent().isEmpty()) {
                fix.venue(1, "35=A|98=0|108=30|789=1");
                fix.socket().hangUp();
                fix.settle();
                if (++logons % 30 == 0 && restarts) {
                    fix.restart();
                }
            }
            int before = fix.network.sockets().size();
            fix.advance(Duration.ofMinutes(1));
            if (fix.network.sockets().size() > before) {
                fix.socket().accept();
                fix.settle();
            }
        }

        assertThat(logons).isBetween(90, 99);
    }
}
