package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.binary.mm.MmHarness.AAP;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Price;
import io.buttonwood.api.VenueMessage;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OddMessagesTest {
    private static final byte[] ODD = {0, 1, 2, -1, -128, 127, ' ', '.', '0', '1', '2', '9', 'A', 'a'};

    @Test
    void noValueInAnyFieldEndsTheSessionOrStopsARestart() {
        Random random = new Random(7);
        try (MmHarness mm = MmHarness.ready(SESS1.checkSequence(false))) {
            for (int id = 1; id <= 300; id++) {
                mm.send(MmHarness.enable("GLD"));
                mm.router.send(new BulkQuote().quoteId(id).add(CALL, BUY, Price.ONE, 5));
                for (byte[] message : oneOfEach(id)) {
                    for (int changes = random.nextInt(4); changes > 0; changes--) {
                        int at = 4 + random.nextInt(message.length - 4);
                        boolean framing = message[0] == 'A' && (at == 8 || at == 9);
                        message[at] = framing ? message[at] : ODD[random.nextInt(ODD.length)];
                    }
                    mm.receive(message);
                }
            }
            assertThat(mm.all(Disconnected.class)).isEmpty();
            assertThat(mm.all(VenueMessage.class))
                    .noneMatch(event -> event.reason().toString().contains("Exception"));
            assertThat(mm.events).extracting(Event::toString).doesNotContainNull();
            try (MmHarness next = mm.afterCrash()) {
                assertThat(next.positions()).isNotEmpty().isEqualTo(mm.positions());
                assertThat(next.quoting.seriesOf("GLD")).isEqualTo(mm.quoting.seriesOf("GLD"));
            }
        }
    }

    private static byte[][] oneOfEach(int id) {
        return new byte[][] {
            MmFrames.logonReply(AAP),
            MmFrames.series(AAP + id, "GLD", 7, '1', Integer.toString(id)),
            MmFrames.fill(4 * id, AAP + id, BUY, id, 2),
            MmFrames.fill(4 * id + 1, CALL, BUY, id, 2),
            MmFrames.ack(id, MmFrames.nack(AAP, BUY, 39)),
            MmFrames.reject(id, 20),
            MmFrames.displayUpdate(CALL, BUY, 99, 1),
            MmFrames.correction(4 * id + 2, id, 9000L + 4L * id, 1, 400),
            MmFrames.bust(4 * id + 3, id, 9001L + 4L * id),
            MmFrames.takedownAck(CALL, "GLD", 7, 43, BUY),
            MmFrames.takedownAck("GLD", 7),
            MmFrames.takedownAck("", 0),
            MmFrames.alert("GLD", 8),
            MmFrames.riskAck("GLD", 7, 0),
            MmFrames.selfTradeAck("GLD", 7, 0, 'C')
        };
    }
}
