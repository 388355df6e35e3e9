package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.spreadCross;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.approved;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.flexOrder;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.flexPrice;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.legTrade;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.order;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.pair;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.spread;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.trade;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.traded;
import static io.buttonwood.support.Requests.cancel;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cross;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.support.Journals;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    /** Each tag with the values that it may take. An empty one leaves it out. */
    private static final String ODD_FIELDS = """
        35=8,8,8,8,8,8,8,9,3 45=2,3,4,5,6,7,8,-1,99999999999999 11=A1,T1,L1,S,T2,X,E,C,Z, 41=A1,S,T1,X,Z,,,
        37=99,98,0, 17=E1,E2,E3,E4,E5,E6,E7,E8,E9, 19=E1,E2,,, 20=0,0,0,1,2,3, 39=0,1,2,4,8,E,
        150=0,1,1,2,2,2,3,4,5,6,8,C,D,E,G,H,J,N,P,Q,R,S,U,V,W,X,?, 54=1,2,8, 442=1,2,3, 654=1,2,3,x,,
        32=1,6,20,0,-1,x,999999999999999999, 31=10,0,-1,x,90000000000, 14=0,6,999999999999999999,,
        38=10,0,999999999999999999, 151=0,4,999999999999999999, 44=1,-1, 55=MSFT,2MSFT,?, 200=202701,202713,
        201=1,7 202=400,0,-1, 205=15,40 277=e, 9416=O, 9483=888,889, 20030=105,999999,, 20031=2,-2,,
        30003=Y,,,,, 30006=888,889,
        """;

    @Test
    void aStaleTradeIsNotResent() {
        FixHarness fix = approved(order("A1"));
        fix.send(trade("T1", 10));
        fix.reconnectAfter(Duration.ofSeconds(5));
        askAgain(fix, 4, 3);
        assertThat(fix.takeSent()).noneMatch(message -> message.startsWith("35=8"));
        assertThat(fix.only(RequestNotDelivered.class).certain()).isTrue();
        fix.send(trade("T2", 10));
    }

    @Test
    void aFreshPairIsResentWhole() {
        FixHarness fix = traded(order("A1"));
        fix.send(pair("L1", 6));
        fix.crash();
        askAgain(fix, 5, 4);
        assertThat(fix.takeSent())
                .filteredOn(message -> message.startsWith("35=8"))
                .hasSize(2);
    }

    @Test
    void aCrashBetweenTheHalvesSendsNeitherAndSaysSo() {
        FixHarness fix = traded(order("A1"));
        fix.send(pair("L1", 6));
        fix.journal = upToFirstHalf(fix.journal);
        fix.crash();
        askAgain(fix, 5, 4);
        assertThat(fix.takeSent()).noneMatch(message -> message.startsWith("35=8"));
        assertThat(fix.only(RequestNotDelivered.class).requestId()).hasToString("L1");
        fix.send(pair("L2", 6));
    }

    @Test
    void aSecondHalfThatNeverArrivedIsReportedUnderThePairsId() {
        FixHarness fix = traded(order("A1"));
        fix.send(pair("L1", 6));
        fix.reconnectAfter(Duration.ofSeconds(5));
        askAgain(fix, 5, 5);
        assertThat(fix.only(RequestNotDelivered.class).requestId()).hasToString("L1");
        assertThat(fix.router.awaitsAnswer("L1")).isFalse();
    }

    @Test
    void anUndeliveredTradeDoesNotBarACancel() {
        FixHarness fix = approved(order("A1"));
        fix.send(trade("T1", 10));
        fix.reconnectAfter(Duration.ofSeconds(5));
        askAgain(fix, 4, 3);
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.NEW);
        fix.send(cancel("C1", "A1"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void oddReportsLeaveAJournalThatReplaysToTheSameLedger(int seed) {
        FixHarness fix = traded(seed % 2 == 0 ? order("A1") : flexOrder("A1"));
        fix.send(seed % 2 == 0 ? pair("L1", 6) : flexPrice("L1"));
        fix.send(spread("S"));
        fix.receiveReports(5, "11=S|37=98|150=Q|442=3");
        fix.send(legTrade("T2", "2", 20).originalClientOrderId("S"));
        fix.send(spreadCross(Cross.Type.QUALIFIED_CONTINGENT));
        Random random = new Random(seed);
        for (int number = 6; number < 500; number++) {
            fix.receive(number, oddReport(random));
        }
        assertThat(fix.takeEvents())
                .anyMatch(event -> event.startsWith("Fill"))
                .noneMatch(event -> event.startsWith("Disconnected"));
        String before = state(fix);
        fix.restart();
        assertThat(state(fix)).isEqualTo(before);
    }

    private static String oddReport(Random random) {
        StringJoiner report = new StringJoiner("|");
        for (String field : ODD_FIELDS.strip().split("\\s+", -1)) {
            String[] parts = field.split("[=,]", -1);
            String value = parts[1 + random.nextInt(parts.length - 1)];
            if (!value.isEmpty()) {
                report.add(parts[0] + "=" + value);
            }
        }
        return report.toString();
    }

    private static String state(FixHarness fix) {
        return Stream.of("A1", "T1", "L1", "S", "T2", "X", "E", "C", "Z", "Z/1")
                        .map(id -> fix.router.order(id) + " " + fix.router.awaitsAnswer(id))
                        .toList()
                + " " + fix.router.positions();
    }

    private static void askAgain(FixHarness fix, int theirs, int from) {
        fix.receive(theirs, "35=A|789=" + from + "|98=0|108=30|1409=0");
        fix.receive(theirs + 1, "35=2|7=" + from + "|16=0");
    }

    private static InMemoryJournal upToFirstHalf(Journal whole) {
        List<byte[]> records = Journals.records(whole);
        int last = 0;
        while (!new String(records.get(last), ISO_8859_1).contains("150=K")) {
            last++;
        }
        return Journals.of(records.subList(0, last + 1));
    }
}
