package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.fix.pillar.outcry.Pit.approved;
import static io.buttonwood.fix.pillar.outcry.Pit.order;
import static io.buttonwood.fix.pillar.outcry.Pit.pair;
import static io.buttonwood.fix.pillar.outcry.Pit.trade;
import static io.buttonwood.fix.pillar.outcry.Pit.traded;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.fix.Conversation;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.spi.Journal;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    @Test
    void aStaleTradeIsNotResent() {
        Conversation venue = approved(order("A1"));
        venue.send(trade("T1", 10));
        venue.reconnectAfter(Duration.ofSeconds(5));
        askAgain(venue, 4, 3);
        assertThat(venue.sent()).noneMatch(message -> message.startsWith("35=8"));
        assertThat(venue.only(RequestNotDelivered.class).certain()).isTrue();
        venue.send(trade("T2", 10));
    }

    @Test
    void aFreshPairIsResentWhole() {
        Conversation venue = traded(order("A1"));
        venue.send(pair("L1", 6));
        venue.crash();
        askAgain(venue, 5, 4);
        assertThat(venue.sent())
                .filteredOn(message -> message.startsWith("35=8"))
                .hasSize(2);
    }

    @Test
    void aCrashBetweenTheHalvesSendsNeitherAndSaysSo() {
        Conversation venue = traded(order("A1"));
        venue.send(pair("L1", 6));
        venue.journal = upToFirstHalf(venue.journal);
        venue.crash();
        askAgain(venue, 5, 4);
        assertThat(venue.sent()).noneMatch(message -> message.startsWith("35=8"));
        assertThat(venue.only(RequestNotDelivered.class).requestId()).hasToString("L1");
        venue.send(pair("L2", 6));
    }

    @Test
    void aSecondHalfThatNeverArrivedIsReportedUnderThePairsId() {
        Conversation venue = traded(order("A1"));
        venue.send(pair("L1", 6));
        venue.reconnectAfter(Duration.ofSeconds(5));
        askAgain(venue, 5, 5);
        assertThat(venue.only(RequestNotDelivered.class).requestId()).hasToString("L1");
        assertThat(venue.router.awaitsAnswer("L1")).isFalse();
    }

    private static void askAgain(Conversation venue, int theirs, int from) {
        venue.venue(theirs, "35=A|789=" + from + "|98=0|108=30|1409=0");
        venue.venue(theirs + 1, "35=2|7=" + from + "|16=0");
    }

    private static InMemoryJournal upToFirstHalf(Journal whole) {
        InMemoryJournal cut = new InMemoryJournal();
        cut.open();
        try (Journal.Cursor cursor = whole.cursor()) {
            byte[] record;
            do {
                record = cursor.next().toByteArray();
                cut.append(record, 0, record.length);
            } while (!new String(record, ISO_8859_1).contains("150=K"));
        }
        cut.sync();
        return cut;
    }
}
