package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.binary.mm.Desk.AAP;
import static io.buttonwood.binary.mm.Desk.CALL;
import static io.buttonwood.binary.mm.Desk.SESS1;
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
        try (Desk desk = Desk.ready(SESS1.checkSequence(false))) {
            for (int id = 1; id <= 300; id++) {
                desk.send(Desk.enable("GLD"));
                desk.router.send(new BulkQuote().quoteId(id).add(CALL, BUY, Price.ONE, 5));
                for (byte[] message : oneOfEach(id)) {
                    for (int changes = random.nextInt(4); changes > 0; changes--) {
                        int at = 4 + random.nextInt(message.length - 4);
                        boolean framing = message[0] == 'A' && (at == 8 || at == 9);
                        message[at] = framing ? message[at] : ODD[random.nextInt(ODD.length)];
                    }
                    desk.hear(message);
                }
            }
            assertThat(desk.all(Disconnected.class)).isEmpty();
            assertThat(desk.all(VenueMessage.class))
                    .noneMatch(event -> event.reason().toString().contains("Exception"));
            assertThat(desk.events).extracting(Event::toString).doesNotContainNull();
            try (Desk next = desk.afterCrash()) {
                assertThat(next.positions()).isNotEmpty().isEqualTo(desk.positions());
                assertThat(next.quoting.seriesOf("GLD")).isEqualTo(desk.quoting.seriesOf("GLD"));
            }
        }
    }

    private static byte[][] oneOfEach(int id) {
        return new byte[][] {
            Venue.logonReply(AAP),
            Venue.series(AAP + id, "GLD", 7, '1', Integer.toString(id)),
            Venue.fill(4 * id, AAP + id, BUY, id, 2),
            Venue.fill(4 * id + 1, CALL, BUY, id, 2),
            Venue.ack(id, Venue.nack(AAP, BUY, 39)),
            Venue.reject(id, 20),
            Venue.displayUpdate(CALL, BUY, 99, 1),
            Venue.correction(4 * id + 2, id, 9000L + 4L * id, 1, 400),
            Venue.bust(4 * id + 3, id, 9001L + 4L * id),
            Venue.takedownAck(CALL, "GLD", 7, 43, BUY),
            Venue.takedownAck("GLD", 7),
            Venue.takedownAck("", 0),
            Venue.alert("GLD", 8),
            Venue.riskAck("GLD", 7, 0),
            Venue.selfTradeAck("GLD", 7, 0, 'C')
        };
    }
}
