package io.buttonwood.journals;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Listener;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.SendResult;
import io.buttonwood.journals.SampleJournal.StoredEvent;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Operations;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plays a {@link Script} against a router on a fake clock and network. */
final class ScriptPlayer implements Listener {
    private static final Pattern BINARY_FIELD = Pattern.compile("'([^']*)'(?::(\\d+))?|(\\d+):(\\d)|(\\S+)");

    private final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
    private final List<StoredEvent> events = new ArrayList<>();
    private final SessionConfig session;
    private InMemoryJournal journal = new InMemoryJournal();
    private FakeNetwork network;
    private Router router;
    private String venue;
    private int number = 1;

    private ScriptPlayer(SessionConfig session) {
        this.session = session;
    }

    /** @param strict whether each request and operator's action must be taken, which a shuffle may prevent */
    static SampleJournal play(Script script, boolean strict) throws ReflectiveOperationException {
        ScriptPlayer player = new ScriptPlayer(SampleJournal.session(script.login()));
        player.restart();
        for (String step : script.steps()) {
            try {
                player.take(step);
            } catch (RuntimeException | AssertionError refusal) {
                if (strict) {
                    throw new AssertionError(script.name() + ": " + step + ": " + refusal, refusal);
                }
            }
        }
        // The end of the connection lets go of any quote fill that is still held.
        player.take("! drop");
        return new SampleJournal(script.name(), script.login(), player.records(), player.events);
    }

    @Override
    public void onEvent(Event event) {
        events.add(StoredEvent.of(event));
    }

    private void take(String step) throws ReflectiveOperationException {
        String rest = step.substring(2);
        switch (step.charAt(0)) {
            case '>' ->
                assertThat(router.send(request(rest))).as(router.lastReason()).isEqualTo(SendResult.SENT);
            case '=' -> {
                network.last().accept();
                while (router.poll() > 0) {}
                venue = new String(network.last().take(), ISO_8859_1).replaceFirst("(?s).*\00156=(\\w+).*", "$1");
                receive(rest);
            }
            case '<', '+' -> receive(rest);
            case '!' -> act(rest.split(" ", -1));
            default -> throw new IllegalArgumentException("no such step");
        }
        while (router.poll() > 0) {}
    }

    private void act(String[] words) {
        Operations operations = router.operations();
        switch (words[0]) {
            case "crash" -> restart();
            case "drop" -> network.last().hangUp();
            case "wait" -> clock.advance(Duration.parse("PT" + words[1]));
            case "next" -> number = Integer.parseInt(words[1]);
            case "setNextInbound" -> operations.setNextInbound(SampleJournal.SESSION, Long.parseLong(words[1]));
            case "setNextOutbound" -> operations.setNextOutbound(SampleJournal.SESSION, Long.parseLong(words[1]));
            case "resolve" -> operations.resolve(words[1], OrderStatus.valueOf(words[2]));
            case "addFill" -> operations.addFill(words[1], words[2], Long.parseLong(words[3]), Price.of(words[4]));
            default -> throw new IllegalArgumentException("no such action");
        }
    }

    private void restart() {
        journal = journal.copy();
        network = new FakeNetwork();
        router = Router.builder()
                .journal(journal)
                .clock(clock)
                .transport(network)
                .session(session)
                .listener(this)
                .build();
        while (router.poll() > 0) {}
    }

    private void receive(String message) {
        network.last().send(message.startsWith("35=") ? fix(message) : binary(message));
    }

    private byte[] fix(String message) {
        String[] parts = (message + "|").split("\\|", 2);
        String body = parts[0] + "|49=" + venue + "|56=US|34=" + number++ + "|52=20270104-15:00:00|" + parts[1];
        String version = session.dialect().id().equals("fix44") ? "4.4" : "4.2";
        String text = ("8=FIX." + version + "|9=" + body.length() + "|" + body).replace('|', '\1');
        return (text + "10=" + Integer.toString(1000 + text.chars().sum() % 256).substring(1) + "\1")
                .getBytes(ISO_8859_1);
    }

    private byte[] binary(String message) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String numbered = message.contains("#") ? message.replace("#", number++ + ":4") : message;
        for (Matcher field = BINARY_FIELD.matcher(numbered); field.find(); ) {
            if (field.group(1) != null) {
                byte[] text = field.group(1).getBytes(ISO_8859_1);
                out.writeBytes(field.group(2) == null ? text : Arrays.copyOf(text, Integer.parseInt(field.group(2))));
            } else if (field.group(3) != null) {
                byte[] value = new byte[Long.BYTES];
                ByteBuffer.wrap(value).putLong(Long.parseLong(field.group(3)));
                int width = Integer.parseInt(field.group(4));
                out.write(value, value.length - width, width);
            } else {
                out.writeBytes(HexFormat.of().parseHex(field.group(5)));
            }
        }
        byte[] bytes = out.toByteArray();
        assertThat(bytes).as("its stated length").hasSize(ByteBuffer.wrap(bytes).getShort(2));
        return bytes;
    }

    private List<byte[]> records() {
        List<byte[]> records = new ArrayList<>();
        try (Journal.Cursor cursor = journal.cursor()) {
            for (Frame record = cursor.next(); record != null; record = cursor.next()) {
                records.add(record.toByteArray());
            }
        }
        return records;
    }

    private static Request request(String text) throws ReflectiveOperationException {
        String[] words = text.split(" ", 2);
        Request request = Class.forName("io.buttonwood.api." + words[0])
                .asSubclass(Request.class)
                .getConstructor()
                .newInstance();
        set(request.fields(), words[1].split(" ", -1));
        return request;
    }

    private static void set(Fields fields, String[] terms) {
        for (String term : terms) {
            String[] parts = term.split("=", 2);
            Field field = Arrays.stream(Field.values())
                    .filter(each -> each.propertyName().equals(parts[0]) && fields.allows(each))
                    .findFirst()
                    .orElseThrow();
            if (field.kind() == Field.Kind.ROWS) {
                Rows rows = fields.rows(field);
                Fields row = rows.newRow();
                set(row, parts[1].split(",", -1));
                rows.add(row);
            } else {
                fields.parse(field, parts[1].replace('~', ' '));
            }
        }
    }
}
