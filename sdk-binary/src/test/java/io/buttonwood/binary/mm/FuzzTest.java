package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.binary.mm.MmHarness.AAP;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.PUT;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.Request;
import io.buttonwood.binary.BinaryFuzzing;
import io.buttonwood.binary.BinaryMutator;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.Fuzzing;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class FuzzTest {
    /** Each step is a request of ours or a message of the venue's, and every kind of message is here. */
    private static final List<Object> SCRIPT = List.of(
            MmFrames.logonReply(AAP),
            MmFrames.series(CALL, "GLD", 7, '1', "10"),
            MmFrames.series(PUT, "GLD", 7, '0', "12.5"),
            MmFrames.fill(1, AAP, SELL, 77, 1),
            MmFrames.series(AAP, "AAP", 9, '1', "80"),
            MmFrames.endOfSeries(),
            MmHarness.enable("GLD"),
            MmFrames.riskAck("GLD", 7, 0),
            MmHarness.bid(1, CALL, "5.00", 10).add(PUT, SELL, Price.of("6"), 10),
            MmFrames.ack(1, MmFrames.nack(PUT, SELL, 12)),
            MmHarness.bid(2, PUT, "5.00", 10),
            MmHarness.bid(3, PUT, "5.00", 10),
            MmFrames.reject(2, 5),
            MmFrames.ack(3),
            MmFrames.displayUpdate(CALL, BUY, 495, 10),
            MmFrames.fill(2, CALL, BUY, 1, 2),
            MmFrames.fill(3, PUT, BUY, 3, 3),
            MmFrames.correction(4, 1, 9002, 1, 499),
            MmFrames.bust(5, 3, 9003),
            MmFrames.series(AAP + 1, "AAP", 9, '0', "85"),
            MmFrames.selfTradeAck("GLD", 7, 0, 'N'),
            MmFrames.takedownAck(CALL, "GLD", 7, 0, BUY),
            MmFrames.fill(6, CALL, BUY, 1, 4),
            MmFrames.alert("AAP", 9),
            MmFrames.takedownAck("GLD", 7),
            Frames.bytes("'1' 00 0004"),
            Frames.bytes("'?' 00 0008 01020304"),
            MmFrames.logonReject(3, 6, "no"));

    @Test
    void theScriptPlaysThroughWithoutMutation() {
        assertThat(play(frame -> frame, new ArrayList<>()))
                .extracting(Event::name)
                .containsSubsequence(
                        "QuoteFill",
                        "RiskAcknowledged",
                        "QuoteAcknowledged",
                        "QuoteRejected",
                        "QuoteRepriced",
                        "QuoteFill",
                        "QuoteCorrection",
                        "QuoteBust",
                        "SeriesAdded",
                        "SelfTradeAcknowledged",
                        "TakedownAcknowledged",
                        "RiskAlert",
                        "VenueMessage");
    }

    @Test
    void aFillWhoseSeriesIndexIsBelowZeroIsNotBookedToAnotherSeries() {
        MmHarness mm = MmHarness.ready(MmHarness.SESS1);
        mm.receive(MmFrames.fill(1, CALL | Integer.MIN_VALUE, BUY, 1, 5));

        assertThat(mm.only(QuoteFill.class).lastQuantity()).isEqualTo(5);
        assertThat(mm.only(QuoteFill.class).instrument()).isNull();
        assertThat(mm.positions()).isEmpty();
    }

    @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
    void whateverTheBytesAreAFillIsBookedAsTheyRead(@ForAll Random random) {
        BinaryMutator mutator = new BinaryMutator(random, 4);
        BinaryFuzzing.run(sent -> {
            int oneIn = 1 + random.nextInt(6);
            play(frame -> random.nextInt(oneIn) > 0 ? frame : mutator.any(frame), sent);
        });
    }

    @Property(seed = "2", tries = 10, shrinking = ShrinkingMode.OFF)
    void oddBytesInFieldsThatAFillDoesNotNeedNeverCostOne(@ForAll Random random) {
        BinaryMutator mutator = new BinaryMutator(random, 4);
        // It needs its header, number, execution id and quantity.
        UnaryOperator<byte[]> change = frame -> frame[0] == 'f'
                ? mutator.overwrite(frame, at -> (at >= 8 && at < 16) || (at >= 24 && at < 28) || at >= 32)
                : frame;
        BinaryFuzzing.run(sent -> assertThat(play(change, sent))
                .filteredOn(QuoteFill.class::isInstance)
                .extracting(fill -> ((QuoteFill) fill).lastQuantity())
                .containsExactly(1L, 2L, 3L, 4L));
    }

    private static List<Event> play(UnaryOperator<byte[]> change, List<byte[]> sent) {
        MmHarness mm = MmHarness.dialling(MmHarness.SESS1);
        mm.acceptAndTakeLogon();
        for (Object step : SCRIPT) {
            if (step instanceof Request request) {
                Fuzzing.sendIfAllowed(mm.router, request);
            } else {
                sent.add(change.apply((byte[]) step));
                mm.receive(sent.get(sent.size() - 1));
                assertThat(mm.quoting.openQuotes()).allMatch(quote -> quote.leavesQuantity() >= 0);
            }
        }
        Fuzzing.assertSurvivesADayAndARestart(mm, 2);
        List<String> frames = BinaryFuzzing.frames(sent);
        mm.all(QuoteFill.class).forEach(fill -> checkFill(fill, frames));
        return mm.events;
    }

    /** The offsets are from the specification's table. */
    private static void checkFill(QuoteFill fill, List<String> frames) {
        byte[] bytes = fill.message().toByteArray();
        ByteBuffer frame = ByteBuffer.wrap(bytes);
        assertThat(frames).contains(HexFormat.of().formatHex(bytes));
        assertThat(bytes[0]).isEqualTo((byte) 'f');
        int scale = bytes[40] - '0';
        assertThat(fill.seriesIndex()).isEqualTo(Math.max(0, frame.getInt(12)));
        assertThat(fill.quoteId()).isEqualTo(Math.max(0, frame.getInt(24)));
        assertThat(fill.execId()).hasToString(Long.toUnsignedString(frame.getLong(16)));
        assertThat(fill.lastQuantity()).isPositive().isEqualTo(frame.getInt(28));
        assertThat(fill.lastPrice())
                .isEqualTo(
                        scale < 0 || scale > 4
                                ? Price.NONE
                                : BigDecimal.valueOf(frame.getInt(32), scale)
                                        .movePointRight(8)
                                        .longValueExact());
    }
}
