package io.buttonwood.fix;

import static io.buttonwood.fix.FixHarness.fill;
import static io.buttonwood.support.Requests.order;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Rejected;
import io.buttonwood.fix.plain.PlainFix;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
    private static FixHarness withAnOrder() {
        FixHarness fix = new FixHarness(PlainFix.fix42()).loggedOn();
        fix.send(order("A1"));
        fix.takeSent();
        return fix;
    }

    private static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    /** Whole messages, with noise, a bad checksum and a bad length between them. */
    private static byte[] stream(FixHarness fix) {
        return (text(fix.message(2, fill("A1", 1, 1) + "|354=9|355=|8=FIX.4.")) + "\r\n8=F8=FIX.4.2\u00019=x"
                        + text(fix.message(3, fill("A1", 2, 2))).replace("32=2", "32=9")
                        + text(fix.message(3, fill("A1", 2, 2))).replace("9=", "9=1")
                        + text(fix.message(3, fill("A1", 2, 2)))
                        + text(fix.message(4, fill("A1", 3, 4) + "|58=" + "x".repeat(200))))
                .getBytes(ISO_8859_1);
    }

    private static void assertTheFillsSurvive(List<Integer> cuts) {
        FixHarness fix = withAnOrder();
        byte[] stream = stream(fix);
        int from = 0;
        for (int cut : cuts.stream().map(at -> at % stream.length).sorted().toList()) {
            fix.receive(Arrays.copyOfRange(stream, from, cut));
            from = cut;
        }
        fix.receive(Arrays.copyOfRange(stream, from, stream.length));
        assertThat(fix.events)
                .extracting(event -> ((Fill) event).lastQuantity())
                .containsExactly(1L, 2L, 4L);
    }

    @Property(seed = "7", tries = 100)
    void theResultIsTheSameWhereverTheStreamIsSplit(@ForAll @Size(max = 40) List<@IntRange(max = 1000) Integer> cuts) {
        assertTheFillsSurvive(cuts);
    }

    @Test
    void theResultIsTheSameIfTheStreamComesAByteAtATime() {
        assertTheFillsSurvive(IntStream.range(0, 1000).boxed().toList());
    }

    @Property(seed = "11", tries = 150)
    void aDamagedFillIsNeverBookedAndIsRecoveredByResend(
            @ForAll @IntRange(max = 500) int at, @ForAll @IntRange(min = 1, max = 255) int flip) {
        FixHarness fix = withAnOrder();
        byte[] damaged = fix.message(2, fill("A1", 1, 40));
        damaged[at % damaged.length] ^= (byte) flip;
        fix.receive(damaged);
        // Long enough to end a frame whose length was raised.
        fix.receive(3, "35=0|58=" + "x".repeat(1000));
        assertThat(fix.events).isEmpty();
        assertThat(fix.takeSent()).last().asString().endsWith("7=2|16=0");
        fix.receive(2, fill("A1", 1, 40) + "|43=Y");
        assertThat(fix.only(Fill.class).lastQuantity()).isEqualTo(40);
    }

    @Test
    void damageBeforeAQuietSpellIsProbedAtOnceAndEndsTheLineIfNothingFollows() {
        FixHarness fix = withAnOrder();
        fix.receive(text(fix.message(2, fill("A1", 1, 40)))
                .replace("32=40", "32=41")
                .getBytes(ISO_8859_1));
        assertThat(fix.takeSent()).containsExactly("35=1|34=3|112=3");
        fix.advance(Duration.ofSeconds(10));
        assertThat(fix.takeEvents()).containsExactly("Disconnected PROTOCOL_VIOLATION");
    }

    @ParameterizedTest
    @ValueSource(strings = {"65536", "99999999999999999999999"})
    void aFrameOverTheLimitIsRefusedAsSoonAsItsLengthIsRead(String length) {
        FixHarness fix = withAnOrder();
        fix.receive(("8=FIX.4.2\u00019=" + length).getBytes(ISO_8859_1));
        assertThat(fix.takeEvents()).containsExactly("Disconnected FRAME_TOO_LARGE");
    }

    @Test
    void anOversizedMessageThatComesAgainStopsTheSession() {
        FixHarness fix = withAnOrder();
        String huge = "35=B|58=" + "x".repeat(70_000);
        fix.receive(2, huge);
        fix.reconnectAfter(Duration.ofSeconds(1));
        fix.receive(3, "35=A");
        fix.events.clear();
        fix.receive(2, huge + "|43=Y");
        assertThat(fix.only(Disconnected.class))
                .matches(event -> !event.willRetry() && event.reason().contains("maxFrameBytes"));
    }

    @Test
    void aFrameOfExactlyTheLimitIsTaken() {
        FixHarness fix = withAnOrder();
        int others = fix.message(2, fill("A1", 1, 40) + "|58=" + "x".repeat(60_000)).length - 60_000;
        fix.receive(2, fill("A1", 1, 40) + "|58=" + "x".repeat(65_536 - others));
        assertThat(fix.only(Fill.class).message().length()).isEqualTo(65_536);
    }

    @Test
    void aDataFieldIsReadByItsLength() {
        FixHarness fix = withAnOrder();
        fix.receive(2, "35=8|354=16|355=x|32=99|11=EVIL||11=A1|17=1|150=1|39=1|32=40|31=10");
        assertThat(fix.only(Fill.class))
                .matches(fill -> fill.lastQuantity() == 40 && "A1".contentEquals(fill.requestId()));
    }

    @Test
    void aPoundSignIsOneUnsignedByteBothWays() {
        FixHarness fix = withAnOrder();
        fix.send(order("B1").text("\u00A35 \u00FF\u00FF\u00FF\u00FF\u00FF\u00FF\u00FF\u00FF"));
        assertThat(fix.takeSent())
                .containsExactly("35=D|34=3|11=B1|58=\u00A35 \u00FF\u00FF\u00FF\u00FF\u00FF\u00FF\u00FF\u00FF");
        fix.receive(2, "35=8|11=B1|150=8|39=8|58=over \u00A3100");
        assertThat(fix.only(Rejected.class).reason()).hasToString("over \u00A3100");
    }
}
