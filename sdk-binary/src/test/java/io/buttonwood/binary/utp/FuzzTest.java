package io.buttonwood.binary.utp;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Price;
import io.buttonwood.api.RawMessage;
import io.buttonwood.binary.BinaryFuzzing;
import io.buttonwood.binary.BinaryMutator;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.Fuzzing;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class FuzzTest {
    private static final int FILL = 0x81;
    private static final int VERBOSE_FILL = 0xC1;
    private static final String WHO = " 'ABCD':5 '':5 'ACCT':10 ";
    private static final String IDS = " 0000007B 02255100 ";

    /** Every kind of message, about orders 1 to 3, a replace 4, a cancel 5, and an order 9 that we never sent. */
    private static final List<byte[]> SCRIPT = Stream.of(
                    UtpFrames.ack(1, 1),
                    UtpFrames.ack(2, 2),
                    "00F1 0074 00000003" + IDS + "0001 '1'" + WHO + id(3) + "'':17 'R012: no':40 000000",
                    UtpFrames.fill(4, 1, 100, 900),
                    "00B1 0038 00000005" + IDS + WHO + id(4) + "000000",
                    "00E1 003C 00000006" + IDS + "0000076C 00" + WHO + id(4) + "0000",
                    verboseFill(7, 4, 200),
                    change(8, '2', 1),
                    UtpFrames.fill(9, 4, 300, 1400),
                    change(10, '1', 1),
                    UtpFrames.TEST_REQUEST,
                    verboseFill(11, 9, 50),
                    UtpFrames.fill(12, 9, 60, 40),
                    "00A1 0038 0000000D" + IDS + WHO + id(5) + "000000",
                    "00A2 0038 0000000E" + IDS + WHO + id(5) + "'2' 0000",
                    "00D1 0038 0000000F" + IDS + "01" + WHO + id(2) + "0000",
                    "0999 000C 00000000 01020304",
                    UtpFrames.logon(5),
                    UtpFrames.logonReject(2))
            .map(Frames::bytes)
            .toList();

    private static String id(int number) {
        return "'" + UtpFrames.id(number) + "' ";
    }

    private static String verboseFill(int number, int order, int shares) {
        return ("00C1 00D8 %08X" + IDS
                        + "02255100 %08X 000186A5 000007D0 000006A4 00000000 00000000 '4' '2' '102011N2AYN' 'ABCD':5 '':25 'P':6 '11/3':6 'V%d':10 '77':10 'ACCT':10 'IBM':11 %s '':17 '':40 0000")
                .formatted(number, shares, number, id(order));
    }

    private static String change(int number, char type, int order) {
        return "0101 0060 %08X 0000007B 02255100 00000050 000003E7 '2' '%c' 'ABCD':5 '':15 'C%d':10 '100':10 '':10 %s 000000"
                .formatted(number, type, number, id(order));
    }

    @Test
    void theScriptPlaysThroughWithoutMutation() {
        assertThat(play(frame -> frame, new ArrayList<>()))
                .extracting(Event::name)
                .containsSubsequence(
                        "Accepted",
                        "Rejected",
                        "Fill",
                        "Replaced",
                        "Fill",
                        "Correction",
                        "Fill",
                        "Bust",
                        "Fill",
                        "Fill",
                        "Cancelled",
                        "VenueMessage");
    }

    @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
    void whateverTheBytesAreAFillIsBookedAsTheyRead(@ForAll Random random) {
        BinaryMutator mutator = new BinaryMutator(random, 8);
        BinaryFuzzing.run(sent -> play(frame -> random.nextBoolean() ? frame : mutator.any(frame), sent));
    }

    @Property(seed = "2", tries = 10, shrinking = ShrinkingMode.OFF)
    void oddBytesInFieldsThatAFillDoesNotNeedNeverCostOne(@ForAll Random random) {
        BinaryMutator mutator = new BinaryMutator(random, 8);
        BinaryFuzzing.run(sent -> assertThat(play(
                        frame -> isFill(frame) ? mutator.overwrite(frame, at -> !isNeeded(frame, at)) : frame, sent))
                .filteredOn(Fill.class::isInstance)
                .extracting(fill -> ((Fill) fill).lastQuantity())
                .containsExactly(100L, 200L, 300L, 50L, 60L));
    }

    @Property(seed = "3", tries = 20, shrinking = ShrinkingMode.OFF)
    void theViewReadsAnyBytesWithoutThrowing(@ForAll Random random) {
        BinaryMutator mutator = new BinaryMutator(random, 8);
        UtpMessage view = new UtpMessage();
        BinaryFuzzing.run(sent -> {
            for (byte[] frame : SCRIPT) {
                byte[] bytes = mutator.overwrite(frame, at -> true);
                sent.add(random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
                RawMessage message = Frames.raw(sent.get(sent.size() - 1));
                Fuzzing.readEveryField(view.wrap(message), message);
                view.profileHas(UtpMessageType.FILL);
            }
        });
    }

    private static List<Event> play(UnaryOperator<byte[]> change, List<byte[]> sent) {
        UtpHarness utp = new UtpHarness(UtpHarness.UTP).loggedOn();
        utp.send(
                UtpHarness.order(),
                UtpHarness.order(),
                UtpHarness.order(),
                UtpHarness.replace(1).quantity(2000),
                UtpHarness.cancel(2));
        for (byte[] frame : SCRIPT) {
            sent.add(change.apply(frame));
            utp.receive(sent.get(sent.size() - 1));
            if (sent.size() == SCRIPT.size() - 2) {
                // The last two end the session.
                utp.router
                        .openOrders()
                        .forEach(order -> Fuzzing.sendIfAllowed(
                                utp.router, new Cancel().originalClientOrderId(order.clientOrderId())));
            }
        }
        List<String> frames = BinaryFuzzing.frames(sent);
        utp.all(Fill.class).forEach(fill -> checkFill(fill, frames));
        Fuzzing.assertNoQuantityIsNegative(utp);
        Fuzzing.assertSurvivesADayAndARestart(utp, 2);
        return utp.events;
    }

    /** The offsets are from the specification's tables. */
    private static void checkFill(Fill fill, List<String> frames) {
        byte[] bytes = fill.message().toByteArray();
        ByteBuffer frame = ByteBuffer.wrap(bytes);
        assertThat(frames).contains(HexFormat.of().formatHex(bytes));
        assertThat(isFill(bytes)).isTrue();
        long unscaled = Integer.toUnsignedLong(frame.getInt(24));
        int code = bytes[frame.getShort(0) == FILL ? 28 : 44];
        int scale = code >= '0' && code <= '8' ? code - '0' : code >= 1 && code <= 8 ? code : -1;
        assertThat(fill.lastQuantity()).isPositive().isEqualTo(Integer.toUnsignedLong(frame.getInt(20)));
        assertThat(fill.lastPrice())
                .isEqualTo(
                        unscaled == 0 || scale < 0
                                ? Price.NONE
                                : BigDecimal.valueOf(unscaled, scale)
                                        .movePointRight(8)
                                        .longValueExact());
    }

    private static boolean isFill(byte[] frame) {
        int type = ByteBuffer.wrap(frame).getShort(0);
        return type == FILL || type == VERBOSE_FILL;
    }

    /** Returns whether a byte is in a fill's header, shares or execution id. */
    private static boolean isNeeded(byte[] frame, int at) {
        int execId = ByteBuffer.wrap(frame).getShort(0) == FILL ? 69 : 99;
        return at < 8 || (at >= 20 && at < 24) || (at >= execId && at < execId + 10);
    }
}
