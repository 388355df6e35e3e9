package io.buttonwood.journals;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.SendResult;
import io.buttonwood.journals.SampleJournal.StoredEvent;
import io.buttonwood.session.Operations;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.support.Journals;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.RouterHarness;
import io.buttonwood.support.venue.SessionKeys;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Plays a {@link Script} against a router on a fake clock and network. */
final class ScriptPlayer extends RouterHarness {
    private final SessionConfig session;
    private String venue;
    private int number = 1;

    private ScriptPlayer(SessionConfig session) {
        this.session = session;
    }

    /** Plays a script. If it is strict, no request or operator's action may be refused. A shuffle is not strict. */
    static SampleJournal play(Script script, boolean strict) throws ReflectiveOperationException {
        ScriptPlayer player = new ScriptPlayer(SessionKeys.session(script.login()));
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
        List<StoredEvent> events = player.events.stream().map(StoredEvent::of).toList();
        return new SampleJournal(script.name(), script.login(), Journals.records(player.journal), events);
    }

    @Override
    protected List<SessionConfig> sessions() {
        return List.of(session);
    }

    private void take(String step) throws ReflectiveOperationException {
        String rest = step.substring(2);
        switch (step.charAt(0)) {
            case '>' ->
                assertThat(router.send(request(rest))).as(router.lastReason()).isEqualTo(SendResult.SENT);
            case '=' -> {
                accept();
                venue = new String(socket().take(), ISO_8859_1).replaceFirst("(?s).*\00156=(\\w+).*", "$1");
                queue(rest);
            }
            case '<', '+' -> queue(rest);
            case '!' -> act(rest.split(" ", -1));
            default -> throw new IllegalArgumentException("no such step");
        }
        pollUntilIdle();
    }

    private void act(String[] words) {
        Operations operations = router.operations();
        switch (words[0]) {
            case "crash" -> restart();
            case "drop" -> socket().hangUp();
            case "wait" -> clock.advance(Duration.parse("PT" + words[1]));
            case "next" -> number = Integer.parseInt(words[1]);
            case "setNextInbound" -> operations.setNextInbound(SampleJournal.SESSION, Long.parseLong(words[1]));
            case "setNextOutbound" -> operations.setNextOutbound(SampleJournal.SESSION, Long.parseLong(words[1]));
            case "resolve" -> operations.resolve(words[1], OrderStatus.valueOf(words[2]));
            case "addFill" -> operations.addFill(words[1], words[2], Long.parseLong(words[3]), Price.of(words[4]));
            default -> throw new IllegalArgumentException("no such action");
        }
    }

    private void queue(String message) {
        socket().send(message.startsWith("35=") ? fix(message) : binary(message));
    }

    private byte[] fix(String message) {
        String[] parts = (message + "|").split("\\|", 2);
        String body = parts[0] + "|49=" + venue + "|56=US|34=" + number++ + "|52=20270104-15:00:00|" + parts[1];
        String version = session.dialect().id().equals("fix44") ? "4.4" : "4.2";
        return Frames.fix("FIX." + version, body);
    }

    private byte[] binary(String message) {
        byte[] bytes = Frames.bytes(message.contains("#") ? message.replace("#", number++ + ":4") : message);
        assertThat(bytes).as("its stated length").hasSize(ByteBuffer.wrap(bytes).getShort(2));
        return bytes;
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
