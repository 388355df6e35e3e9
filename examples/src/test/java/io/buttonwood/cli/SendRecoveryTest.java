package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import org.junit.jupiter.api.Test;

/** What {@code send} waits for that an earlier run, or its absence, left unfinished. */
class SendRecoveryTest extends WithMock {
    @Test
    void itDoesNotLogOutWhileTheVenueOwesAResend() throws Exception {
        try (ServerSocket server = scriptedVenue();
                Run run = live();
                Socket venue = server.accept()) {
            run.endInput();
            logOnWithAGap(venue);

            venue.setSoTimeout(300);
            assertThatThrownBy(() -> read(venue)).isInstanceOf(SocketTimeoutException.class);
            venue.setSoTimeout(0);
            write(
                    venue,
                    "8",
                    1,
                    "43=Y|122=" + now() + "|37=7|11=X1|17=E1|150=F|39=2|55=IBM|54=1|38=9|32=9|31=10|14=9|151=0|");
            assertThat(read(venue)).contains("|35=5|");
            write(venue, "5", 3, "");

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.event("Fill").get("lastQuantity").intValue()).isEqualTo(9);
        }
    }

    @Test
    void aResendThatNeverComesExitsWithOne() throws Exception {
        try (ServerSocket server = scriptedVenue();
                Run run = Run.start("send", "--config", config, "--timeout", "0.3", "-");
                Socket venue = server.accept()) {
            logOnWithAGap(venue);
            run.endInput();

            assertThat(read(venue)).contains("|35=5|");
            venue.shutdownOutput();

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("session \"broker\" has not had all that the venue sent");
        }
    }

    @Test
    void anOrderThatAnEarlierRunLeftUnansweredIsNamed() throws Exception {
        try (ServerSocket server = scriptedVenue()) {
            for (int turn = 0; turn < 2; turn++) {
                try (Run run = Run.start("send", "--config", config, "--timeout", "0.3", "-");
                        Socket venue = server.accept()) {
                    read(venue);
                    write(venue, "A", 2 * turn + 1, "98=0|108=30|");
                    run.await("LoggedOn");
                    if (turn == 0) {
                        run.type(order("A1"));
                        assertThat(read(venue)).contains("|11=A1|");
                    }
                    run.endInput();
                    assertThat(read(venue)).contains("|35=5|");
                    write(venue, "5", 2 * turn + 2, "");

                    assertThat(run.status()).isEqualTo(turn == 0 ? 1 : 0);
                    assertThat(run.err())
                            .contains(
                                    turn == 0
                                            ? "\"A1\" has no answer"
                                            : "\"A1\" from an earlier run still has no answer");
                }
            }
        }
    }

    @Test
    void aMessageThatIsNotUnderstoodIsPrintedExactly() throws Exception {
        try (ServerSocket server = scriptedVenue();
                Run run = live();
                Socket venue = server.accept()) {
            read(venue);
            write(venue, "A", 1, "98=0|108=30|");
            write(venue, "U9", 2, "58=a\\x01\u00e9|");
            run.await("VenueMessage");
            venue.shutdownOutput();

            assertThat(run.finish().event("VenueMessage").get("message").textValue())
                    .contains("\u000158=a\\x01\u00e9\u000110=");
        }
    }

    private ServerSocket scriptedVenue() throws IOException {
        ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        configure(session("broker", mock).replace(mock.endpoint(), "127.0.0.1:" + server.getLocalPort()));
        return server;
    }

    private static void logOnWithAGap(Socket venue) throws IOException {
        assertThat(read(venue)).contains("|35=A|");
        write(venue, "A", 2, "98=0|108=30|");
        assertThat(read(venue)).contains("|35=2|", "|7=1|");
    }

    private static String read(Socket venue) throws IOException {
        InputStream in = venue.getInputStream();
        StringBuilder message = new StringBuilder();
        while (!message.toString().matches(".*\\|10=\\d{3}\\|")) {
            int next = in.read();
            assertThat(next).as("after %s", message).isNotNegative();
            message.append(next == 1 ? '|' : (char) next);
        }
        return message.toString();
    }

    private static void write(Socket venue, String type, int number, String fields) throws IOException {
        venue.getOutputStream().write(venueMessage(type, number, fields));
    }
}
