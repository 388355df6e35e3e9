package io.buttonwood.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import io.buttonwood.testing.FakeSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A router on a stopped clock, with the test as its venue. Messages are written with | for the separator. */
public final class FixHarness {
    public static final Instrument IBM = Instrument.parse("IBM");

    public final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
    public final List<Event> events = new ArrayList<>();
    public UnaryOperator<SessionConfig> options = session -> session;
    public Dialect dialect;
    public FakeNetwork network;
    public InMemoryJournal journal = new InMemoryJournal();
    public Router router;

    private final String beginString;

    public FixHarness(PlainFix version) {
        this(version.senderCompId("US").targetCompId("THEM"), version.id().equals("fix42") ? "FIX.4.2" : "FIX.4.4");
    }

    /** The dialect's comp ids must be US and THEM. */
    public FixHarness(Dialect dialect, String beginString) {
        this.dialect = dialect;
        this.beginString = beginString;
    }

    public static NewOrder order(String id) {
        return new NewOrder().clientOrderId(id).instrument(IBM).buy(100).limit(Price.of("10"));
    }

    public static Cancel cancel(String id, String original) {
        return new Cancel().clientOrderId(id).originalClientOrderId(original);
    }

    public static String fill(String id, int execId, int quantity) {
        return "35=8|11=" + id + "|17=" + execId + "|150=1|39=1|32=" + quantity + "|31=10";
    }

    /** Frames a body by the book, sharing nothing with the SDK. */
    public static byte[] frame(String beginString, String body) {
        String text = ("8=" + beginString + "|9=" + body.length() + "|" + body).replace('|', '\u0001');
        String checksum = Integer.toString(1000 + text.chars().sum() % 256).substring(1);
        return (text + "10=" + checksum + "\u0001").getBytes(ISO_8859_1);
    }

    /** The venue's message with this number. The fields start with its type. */
    public byte[] message(long number, String fields) {
        String[] parts = (fields + "|").split("\\|", 2);
        return frame(beginString, parts[0] + "|49=THEM|56=US|34=" + number + "|52=20270104-15:00:00|" + parts[1]);
    }

    /** Starts a router, which connects and sends its logon. */
    public FixHarness open() {
        start();
        socket().accept();
        pollUntilIdle();
        return this;
    }

    /** Starts a router on what a crash would leave, and accepts no connection. */
    public void restart() {
        journal = journal.copy();
        start();
    }

    private void start() {
        network = new FakeNetwork();
        router = Router.builder()
                .journal(journal)
                .clock(clock)
                .transport(network)
                .session(options.apply(SessionConfig.of("broker", dialect).endpoints("127.0.0.1:9001")))
                .listener(new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        events.add(event.copy());
                    }

                    @Override
                    public void onHalt(Throwable cause) {
                        throw new AssertionError(cause);
                    }
                })
                .build();
        pollUntilIdle();
    }

    /** Opens and logs on. Both sides' next number is then 2. */
    public FixHarness loggedOn() {
        open().receive(1, "35=A|98=0|108=30");
        takeSent();
        events.clear();
        return this;
    }

    public void crash() {
        journal = journal.copy();
        events.clear();
        open();
    }

    /** Drops the line, and lets the router dial again after this long. Its logon is then the only thing sent. */
    public void reconnectAfter(Duration time) {
        socket().hangUp();
        pollUntilIdle();
        advance(time);
        socket().accept();
        pollUntilIdle();
    }

    public FakeSocket socket() {
        return network.last();
    }

    public void pollUntilIdle() {
        while (router.poll() > 0) {}
    }

    public void advance(Duration time) {
        clock.advance(time);
        pollUntilIdle();
    }

    public void send(Request request) {
        assertThat(router.send(request)).isEqualTo(SendResult.SENT);
    }

    public void receive(long number, String fields) {
        receive(message(number, fields));
    }

    public void receive(byte[] bytes) {
        socket().send(bytes);
        pollUntilIdle();
    }

    /** The bodies of the messages written since the last call, each checked for its length and checksum. */
    public List<String> takeBodies() {
        String wire = new String(socket().take(), ISO_8859_1).replace('\u0001', '|');
        List<String> bodies = new ArrayList<>();
        StringBuilder reframed = new StringBuilder();
        for (Matcher message = Pattern.compile("8=FIX\\.4\\..\\|9=\\d+\\|(.*?\\|)10=\\d{3}\\|")
                        .matcher(wire);
                message.find(); ) {
            bodies.add(message.group(1));
            reframed.append(new String(frame(beginString, message.group(1)), ISO_8859_1).replace('\u0001', '|'));
        }
        assertThat(wire).isEqualTo(reframed.toString());
        return bodies;
    }

    /** Likewise, with only the fields that matter to the session: {@code 35=D|34=2|11=A1}. */
    public List<String> takeSent() {
        return takeBodies().stream()
                .map(body -> Arrays.stream(body.split("\\|", -1))
                        .filter(field -> field.matches("(35|34|43|11|7|16|36|112|123|141|45|371|373|58)=.*"))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    /** The events since the last call, as "Fill A1" or "Disconnected CONNECTION_LOST". */
    public List<String> takeEvents() {
        List<String> heard = events.stream()
                .map(event -> event.name()
                        + (event instanceof OrderEvent about
                                ? " " + about.requestId()
                                : event instanceof Disconnected down ? " " + down.cause() : ""))
                .toList();
        events.clear();
        return heard;
    }

    public <E> E only(Class<E> type) {
        assertThat(events).filteredOn(type::isInstance).hasSize(1);
        return events.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    public Order orderOf(String id) {
        return router.order(id).orElseThrow();
    }

    public String journalText() {
        StringBuilder text = new StringBuilder();
        try (Journal.Cursor cursor = journal.cursor()) {
            for (Frame record = cursor.next(); record != null; record = cursor.next()) {
                text.append(new String(record.toByteArray(), ISO_8859_1));
            }
        }
        return text.toString();
    }

    /** Sends a request, has QuickFIX/J parse it, and returns its body without tags 49, 56, 34 and 52. */
    public String encode(Request request) {
        send(request);
        pollUntilIdle();
        List<String> bodies = takeBodies();
        assertThat(bodies).hasSize(1);
        String body = bodies.get(0);
        assertParses(body);
        return body.replaceFirst("\\|49=US\\|56=THEM\\|34=\\d+\\|52=[^|]+", "").replaceFirst("\\|$", "");
    }

    /** The message with which a request is refused, having written nothing. */
    public String refusal(Request request) {
        pollUntilIdle();
        takeBodies();
        String message = assertThrows(InvalidRequestException.class, () -> router.send(request))
                .getMessage();
        pollUntilIdle();
        assertThat(takeBodies()).isEmpty();
        return message;
    }

    /** Without a dictionary, QuickFIX/J checks the syntax, the order of the first fields and the checksum. */
    public void assertParses(String body) {
        quickfix.Message parsed = new quickfix.Message();
        assertThatCode(() -> parsed.fromString(new String(frame(beginString, body), ISO_8859_1), null, true))
                .doesNotThrowAnyException();
    }
}
