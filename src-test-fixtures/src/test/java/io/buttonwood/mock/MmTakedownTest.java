package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The scenarios of the specification's appendices. AAP is group 1, GLD groups 2 to 6, and ORCL is not permitted. */
class MmTakedownTest extends MmTestBase {
    private static final int AAP_CALL = FIRST;
    private static final int AAP_PUT = FIRST + 1;
    private static final int[] GLD_CALLS = {FIRST + 2, FIRST + 6, FIRST + 10};
    private static final int[] GLD_PUTS = {FIRST + 3, FIRST + 7, FIRST + 11};

    private BinaryClient one;
    private BinaryClient two;
    private int lastId;

    @BeforeEach
    void listTheAppendixsSeries() throws IOException {
        mm.clearSeries();
        list("AAP", 1, "80");
        List<String> strikes = List.of("10", "12.5", "15", "17.5", "20");
        for (int i = 0; i < strikes.size(); i++) {
            list("GLD", i + 2, strikes.get(i));
        }
        list("ORCL", 7, "30");
        mm.permitOnly("M01", Set.of("AAP", "GLD"));
        one = session("SESS1");
        two = session("SESS2");
    }

    @Test
    void aSeriesTakedownCancelsTheSessionsOwnQuote() throws IOException {
        quote(one, AAP_CALL);
        one.send("'T' 00 24:2 40000001:4 'M01':4 0:8 0:4").expect(takedownAck(AAP_CALL, 0, "AAP", 1, ""));
        expectState(0, true, true);
    }

    @Test
    void aSeriesTakedownLeavesAnotherSessionsQuote() throws IOException {
        quote(one, AAP_CALL);
        two.send(takedown(AAP_CALL, "", 0)).expect(takedownAck(AAP_CALL, 0, "AAP", 1, ""));
        expectState(1, true, true);
    }

    @Test
    void aGroupTakedownCancelsOnlyTheSessionsOwnQuotesInIt() throws IOException {
        quote(one, GLD_CALLS);
        quote(two, GLD_PUTS);
        two.send(takedown(0, "GLD", 2)).expect(takedownAck(0, 0, "GLD", 2, ""));
        expectState(5, true, true);
        assertThat(mm.quote("M01", mm.series().get(3), Side.BUY)).isEmpty();
    }

    @Test
    void anUnderlyingTakedownCancelsAndDisables() throws IOException {
        quote(one, GLD_CALLS);
        quote(one, GLD_PUTS);
        expectGoldAcks(one.send(takedown(0, "GLD", 0)));
        expectState(0, true, false);
    }

    @Test
    void anUnderlyingTakedownReachesEverySessionsQuotes() throws IOException {
        quote(one, GLD_CALLS);
        quote(two, GLD_PUTS);
        expectGoldAcks(one.send(takedown(AAP_CALL, "GLD", 0)));
        expectState(0, true, false);
    }

    /** The appendix gives this scenario twice: under symbols, and as the third under users. */
    @Test
    void anUnderlyingTakedownFromASessionThatHasNotQuotedItIsOnlyAcknowledged() throws IOException {
        quote(one, GLD_CALLS);
        quote(one, GLD_PUTS);
        expectGoldAcks(two.send(takedown(0, "GLD", 0)));
        expectState(6, true, true);
    }

    @Test
    void anUnquotedUnderlyingIsNotDisabled() throws IOException {
        expectGoldAcks(one.send(takedown(0, "GLD", 0)));
        expectState(0, true, true);
    }

    @Test
    void aTakedownWithoutPermissionIsRejected() throws IOException {
        one.send(takedown(0, "ORCL", 0)).expect(takedownAck(0, 15, "ORCL", 0, ""));
        expectState(0, true, true);
    }

    @Test
    void aUserTakedownDisablesAllThatItsSessionQuotes() throws IOException {
        quoteBothUnderlyings();
        expectGoldAcks(one.send(takedown(0, "", 0)).expect(takedownAck(0, 0, "AAP", 1, "")));
        expectState(0, false, false);
    }

    @Test
    void aUserTakedownAcknowledgesWhatItDoesNotDisable() throws IOException {
        quoteBothUnderlyings();
        expectGoldAcks(two.send(takedown(0, "", 0)).expect(takedownAck(0, 0, "AAP", 1, "")));
        expectState(2, true, false);
    }

    @Test
    void aDisconnectIsAUserTakedownWithNoAcknowledgement() throws IOException {
        quoteBothUnderlyings();
        two.hangUp();
        two = session("SESS2");
        expectState(2, true, false);
    }

    @Test
    void aDedicatedCancelSessionTakesDownEverySessionsQuotes() throws IOException {
        mm.dedicateToCancels("FAST");
        quoteBothUnderlyings();
        session("FAST").hangUp();
        expectState(8, true, true);
        BinaryClient fast = session("FAST");
        expectGoldAcks(fast.send(takedown(0, "GLD", 0)));
        expectState(2, true, false);
        expectGoldAcks(fast.send(takedown(0, "", 0)).expect(takedownAck(0, 0, "AAP", 1, "")));
        expectState(0, false, false);
    }

    @Test
    void aDedicatedCancelSessionTakesNothingElse() throws IOException {
        mm.dedicateToCancels("SESS2");
        two.send(takedown(AAP_CALL, "", 0)).expect(takedownAck(AAP_CALL, 9, "", 0, ""));
        expectViolation("dedicated");
        two.send(takedown(0, "GLD", 2)).expect(takedownAck(0, 9, "GLD", 2, ""));
        expectViolation("dedicated");
        two.send(bulk(1, bid(AAP_CALL, 500, 10))).expect(rejection(1, 9));
        expectViolation("dedicated");
        two.send(risk(5, "AAP", 1, "T")).expect(riskAck(9));
        expectViolation("dedicated");
    }

    @Test
    void aGroupTakedownNeedsItsOwnUnderlying() throws IOException {
        one.send(takedown(0, "", 2)).expect(takedownAck(0, 22, "", 2, ""));
        expectViolation("no underlying");
        one.send(takedown(0, "AAP", 2)).expect(takedownAck(0, 33, "AAP", 2, ""));
        expectViolation("no such group");
    }

    private void list(String root, int group, String strike) {
        mm.listSeries(
                root,
                group,
                Stream.of(PutCall.CALL, PutCall.PUT)
                        .map(kind -> Option.of(root, LocalDate.of(2027, 11, 19), kind, Price.of(strike)))
                        .toList());
    }

    private void quote(BinaryClient client, int... indexes) throws IOException {
        for (int index : indexes) {
            client.send(bulk(++lastId, bid(index, 500, 10), ask(index, 530, 10)))
                    .expect(ack(lastId));
        }
    }

    private void quoteBothUnderlyings() throws IOException {
        quote(one, GLD_CALLS);
        quote(one, AAP_CALL, AAP_PUT);
        quote(two, GLD_PUTS);
    }

    private static String takedown(int index, String symbol, int group) {
        return "'U' 00 40:2 1799074800000000000:8 " + index + ":4 'M01':4 '" + symbol + "':8 " + group + ":4 0:8";
    }

    private static void expectGoldAcks(BinaryClient client) throws IOException {
        for (int group = 2; group <= 6; group++) {
            client.expect(takedownAck(0, 0, "GLD", group, ""));
        }
    }

    private void expectState(int seriesQuoted, boolean aapEnabled, boolean gldEnabled) throws IOException {
        expectQuiet(one);
        expectQuiet(two);
        assertThat(mm.quotes()).hasSize(2 * seriesQuoted);
        assertThat(mm.isEnabled("M01", "AAP")).isEqualTo(aapEnabled);
        assertThat(mm.isEnabled("M01", "GLD")).isEqualTo(gldEnabled);
    }
}
