package io.buttonwood.mock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A socket that sends literal FIX, with bars for separators. It adds only the envelope. */
final class FixClient extends RawSocket {
    private static final Pattern FRAME =
            Pattern.compile("(8=FIX\\.4\\.[0124]\\|9=([0-9]+)\\|(35=.*\\|))10=([0-9]{3})\\|");

    private final String route;
    private final String login;
    private final Supplier<String> time;
    private String version;
    private String target = "MOCK";
    private int next = 1;

    FixClient(MockExchange mock, String login, Supplier<String> time) throws IOException {
        super(mock);
        this.version = mock.dialect().equals("fix44") ? "FIX.4.4" : "FIX.4.2";
        this.route = mock.dialect().matches("(fix|pillar).*") ? "" : "57=ARCA|";
        this.login = login;
        this.time = time;
    }

    static String frame(String version, String body) {
        String summed = "8=" + version + "|9=" + body.length() + "|" + body;
        return summed + "10=" + checksum(summed) + "|";
    }

    private static String checksum(String text) {
        return String.format(
                Locale.ROOT, "%03d", text.replace('|', '\u0001').chars().sum() % 256);
    }

    FixClient speaking(String beginString) {
        version = beginString;
        return this;
    }

    private String stamp() {
        return version.compareTo("FIX.4.2") < 0 ? time.get().substring(0, 17) : time.get();
    }

    FixClient to(String compId) {
        target = compId;
        return this;
    }

    FixClient at(int sequenceNumber) {
        next = sequenceNumber;
        return this;
    }

    /** Adds the header and trailer to a message, and sends it. It begins with its type, as in {@code 35=1|112=T|}. */
    FixClient send(String message) throws IOException {
        int split = message.indexOf('|') + 1;
        String header = "49=" + login + "|56=" + target + "|34=" + next++ + "|52=" + stamp() + "|" + route;
        return write(frame(version, message.substring(0, split) + header + message.substring(split)));
    }

    FixClient write(String bytes) throws IOException {
        socket.getOutputStream().write(bytes.replace('|', '\u0001').getBytes(ISO_8859_1));
        return this;
    }

    /** Reads a message, which must be well framed and have each of these fields. */
    String expect(String fields) throws IOException {
        StringBuilder message = new StringBuilder();
        while (message.length() < 8 || !message.substring(message.length() - 8).matches("\\|10=...\\|")) {
            int b = input.read();
            assertThat(b).as("the line closed before " + fields).isNotNegative();
            message.append(b == 1 ? '|' : (char) b);
        }
        Matcher frame = FRAME.matcher(message);
        assertThat(frame.matches()).as(message.toString()).isTrue();
        assertThat(frame.group(3)).hasSize(Integer.parseInt(frame.group(2)));
        assertThat(frame.group(4)).isEqualTo(checksum(frame.group(1)));
        assertThat(message.toString().split("\\|")).contains(fields.split("\\|"));
        return message.toString();
    }

    /** Shows that the venue has read everything so far, and has nothing more to say. */
    void expectNothingMore() throws IOException {
        send("35=1|112=QUIET|").expect("35=0|112=QUIET");
    }
}
