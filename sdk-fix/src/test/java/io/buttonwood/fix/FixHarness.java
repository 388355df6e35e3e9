package io.buttonwood.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.support.Journals;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.RouterHarness;
import io.buttonwood.support.venue.SessionKeys;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A router with one FIX session, whose venue the test plays. Messages are written with | for the separator. */
public final class FixHarness extends RouterHarness {
    /** The field TransactTime, as the router writes it until the clock moves. */
    public static final String TIME = "|60=20270104-15:00:00.000";

    private static final Pattern MESSAGE = Pattern.compile("8=FIX\\.4\\..\\|9=\\d+\\|(.*?\\|)10=\\d{3}\\|");

    public UnaryOperator<SessionConfig> options = session -> session;
    public Dialect dialect;
    private final String beginString;

    public FixHarness(PlainFix version) {
        this(version.senderCompId("US").targetCompId("THEM"), version.id().equals("fix42") ? "FIX.4.2" : "FIX.4.4");
    }

    /** For a venue's dialect on FIX 4.2. Its comp ids must be US and THEM. */
    public FixHarness(Dialect dialect) {
        this(dialect, "FIX.4.2");
    }

    public FixHarness(Dialect dialect, String beginString) {
        this.dialect = dialect;
        this.beginString = beginString;
    }

    /** Returns the dialect that a configuration file with these further keys gives, between US and THEM. */
    public static Dialect configured(String dialect, String keys) {
        return SessionKeys.session("senderCompId: US, targetCompId: THEM, dialect: " + dialect + ", " + keys)
                .dialect();
    }

    /** Returns the fields of a partial fill at a price of 10. */
    public static String fill(String id, int execId, int quantity) {
        return "35=8|11=" + id + "|17=" + execId + "|150=1|39=1|32=" + quantity + "|31=10";
    }

    /** Returns the body of the venue's message with this number. The fields start with its type. */
    public static String body(long number, String fields) {
        return (fields + "|").replaceFirst("\\|", "|49=THEM|56=US|34=" + number + "|52=20270104-15:00:00|");
    }

    public byte[] message(long number, String fields) {
        return Frames.fix(beginString, body(number, fields));
    }

    @Override
    protected List<SessionConfig> sessions() {
        return List.of(options.apply(SessionConfig.of("broker", dialect).endpoints("127.0.0.1:9001")));
    }

    /** Starts a router, which connects and sends its logon. */
    public FixHarness open() {
        start(journal);
        accept();
        return this;
    }

    /** Starts a router and logs it on. Each side's next number is then 2. */
    public FixHarness loggedOn() {
        return loggedOn("35=A|98=0|108=30");
    }

    public FixHarness loggedOn(String reply) {
        open().receive(1, reply);
        forgetTraffic();
        return this;
    }

    /** Starts a new router on what a crash would leave. It connects and sends its logon. */
    public void crash() {
        events.clear();
        restart();
        accept();
    }

    public void send(Request request) {
        assertThat(router.send(request)).isEqualTo(SendResult.SENT);
    }

    /** Has the venue send these messages, numbered from the one given. Each starts with its type. */
    public void receive(long firstNumber, String... messages) {
        for (int i = 0; i < messages.length; i++) {
            receive(message(firstNumber + i, messages[i]));
        }
    }

    /** Has the venue send these execution reports, numbered from the one given. */
    public void receiveReports(long firstNumber, String... reports) {
        for (int i = 0; i < reports.length; i++) {
            receive(firstNumber + i, "35=8|" + reports[i]);
        }
    }

    /** Forgets the events and the messages written so far. */
    public void forgetTraffic() {
        takeBodies();
        events.clear();
    }

    /** Returns the body of each message written since the last call, after checking its length and checksum. */
    public List<String> takeBodies() {
        String written = Frames.fixText(socket().take());
        List<String> bodies = MESSAGE.matcher(written)
                .results()
                .map(message -> message.group(1))
                .toList();
        assertThat(written)
                .isEqualTo(bodies.stream()
                        .map(body -> Frames.fixText(Frames.fix(beginString, body)))
                        .collect(Collectors.joining()));
        return bodies;
    }

    /** Returns {@link #takeBodies}, cut down to the fields that matter to the session: {@code 35=D|34=2|11=A1}. */
    public List<String> takeSent() {
        return takeBodies().stream()
                .map(body -> Arrays.stream(body.split("\\|", -1))
                        .filter(field -> field.matches("(35|34|43|11|7|16|36|112|123|141|45|371|373|58)=.*"))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    public String journalText() {
        return Journals.records(journal).stream()
                .map(record -> new String(record, ISO_8859_1))
                .collect(Collectors.joining());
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

    /** Sends a request that must be refused with nothing written, and returns the error message. */
    public String refusal(Request request) {
        pollUntilIdle();
        takeBodies();
        String message = assertThrows(InvalidRequestException.class, () -> router.send(request))
                .getMessage();
        pollUntilIdle();
        assertThat(takeBodies()).isEmpty();
        return message;
    }

    /** Has QuickFIX/J check the syntax, the order of the first fields and the checksum. It uses no dictionary. */
    public void assertParses(String body) {
        quickfix.Message parsed = new quickfix.Message();
        assertThatCode(() -> parsed.fromString(new String(Frames.fix(beginString, body), ISO_8859_1), null, true))
                .doesNotThrowAnyException();
    }
}
