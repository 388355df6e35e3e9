package io.buttonwood.mock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ClientOutput;
import io.buttonwood.mock.internal.venue.Gateways;
import io.buttonwood.mock.internal.venue.Venue;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

/** Drives a venue with bytes alone, as the simulator does. */
class VenueWithoutSocketsTest {
    private static final String HEADER = "|49=FIRM1|56=MOCK|52=19700101-00:00:00|34=";
    private static final byte[] INPUT = (FixClient.frame("FIX.4.4", "35=A" + HEADER + "1|98=0|108=30|")
                    + "8=FIX.4.4|9=5|35=0|10=000|8=FI"
                    + FixClient.frame(
                            "FIX.4.4", "35=D" + HEADER + "2|11=A1|55=IBM|54=1|60=19700101-00:00:00|38=1|40=2|44=1|"))
            .replace('|', '\u0001')
            .getBytes(ISO_8859_1);

    @Test
    void aSplitAtAnyByteGivesTheSameAnswer() {
        String whole = answer(0);
        assertThat(whole).contains("\u000135=A\u0001", "\u0001150=0\u0001").endsWith("violations: 1");
        for (int split = 1; split < INPUT.length; split++) {
            assertThat(answer(split)).as("split at %d", split).isEqualTo(whole);
        }
    }

    private static String answer(int split) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Venue venue = new Venue(Gateways.of("fix44"), () -> 0, "MOCK", null);
        ClientConnection connection = venue.connect(new ClientOutput() {
            @Override
            public void write(byte[] bytes) {
                output.writeBytes(bytes);
            }

            @Override
            public void close() {
                throw new AssertionError("the venue hung up");
            }
        });
        connection.onBytes(ByteBuffer.wrap(INPUT, 0, split));
        connection.onBytes(ByteBuffer.wrap(INPUT, split, INPUT.length - split));
        return output.toString(ISO_8859_1) + "violations: "
                + venue.log().violations().size();
    }
}
