package io.buttonwood.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Settings;
import io.buttonwood.session.spi.Text;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A venue that speaks lines of text. We write {@code NewOrder A1 {terms}}. It writes a report's type and fields, as in
 * {@code FILL id=A1 exec=1 last=40 at=10.25}, or {@code HELLO}, {@code BYE} or {@code RESEND 3}.
 */
public final class TinyDialect implements Dialect, DialectProvider {
    private static final Rules RULES = new Rules("tiny");
    private final String login;

    public TinyDialect() {
        this("ME");
    }

    TinyDialect(String login) {
        this.login = login;
    }

    @Override
    public String id() {
        return "tiny";
    }

    @Override
    public Dialect configure(Settings keys) {
        keys.require("senderCompId");
        return keys.secret(
                "passwordEnv",
                keys.text("senderCompId", this, (unused, id) -> new TinyDialect(id)),
                (same, secret) -> same);
    }

    @Override
    public String login() {
        return login;
    }

    @Override
    public Heartbeats heartbeats() {
        return new Heartbeats(Duration.ZERO, Duration.ZERO, Duration.ZERO);
    }

    @Override
    public void check(Request request) {
        RULES.between(request, Field.QUANTITY, 1, login.equals("small") ? 100 : 1_000_000_000);
    }

    @Override
    public List<Request> killRequests() {
        return login.equals("bulk")
                ? List.of(new MassCancel().scope(MassCancel.Scope.SESSION).selection(MassCancel.Selection.ALL_BUT_GTC))
                : List.of();
    }

    @Override
    public Encoder newEncoder() {
        return new Encoder() {
            @Override
            public Frame encode(Outbound out) {
                NewOrder terms = new NewOrder();
                Arrays.stream(Field.values())
                        .filter(field -> field != Field.CLIENT_ORDER_ID && field != Field.SESSION)
                        .forEach(field -> terms.fields().copy(field, out.terms().fields()));
                String target = out.previousClientOrderId().isEmpty() ? "" : "<" + out.previousClientOrderId();
                return line(
                        out.sequenceNumber() + " " + out.request().getClass().getSimpleName() + " "
                                + out.clientOrderId() + target + " " + terms.fields());
            }

            @Override
            public Identity identity(Request request) {
                return request instanceof CancelReplace replace && replace.reduceOnly()
                        ? Identity.ORDER_KEEPS_ID
                        : Identity.OWN_ID;
            }

            @Override
            public long generateId(Text id, long previous, long time, int tradingDate) {
                id.append("G" + (previous + 1));
                return previous + 1;
            }
        };
    }

    @Override
    public Decoder newDecoder() {
        return new Decoder() {
            private final Map<String, String> values = new HashMap<>();
            private boolean copy;

            @Override
            public void open(String login) {
                copy = login.equals("copy");
            }

            @Override
            public boolean isCopy() {
                return copy;
            }

            @Override
            public void decode(Frame message, Reports reports) {
                String[] words =
                        new String(message.toByteArray(), ISO_8859_1).strip().split(" ", -1);
                values.clear();
                Arrays.stream(words)
                        .skip(1)
                        .map(word -> word.split("=", 2))
                        .forEach(pair -> values.put(pair[0], pair[1]));
                Report report = reports.add(Report.Type.valueOf(words[0]));
                report.clientOrderId.set(values.getOrDefault("id", ""));
                report.originalClientOrderId.set(values.getOrDefault("orig", ""));
                report.venueOrderId.set(values.getOrDefault("venue", ""));
                report.execId.set(values.getOrDefault("exec", ""));
                report.originalExecId.set(values.getOrDefault("ref", ""));
                report.reason.set(values.getOrDefault("why", ""));
                report.sequenceNumber = read("seq", Long::parseLong);
                report.quantity = read("quantity", Long::parseLong);
                report.leavesQuantity = read("leaves", Long::parseLong);
                report.cumQuantity = read("cum", Long::parseLong);
                report.lastQuantity = read("last", Long::parseLong);
                report.lastPrice = read("at", Price::of);
                report.price = read("price", Price::of);
                report.legId.set(values.getOrDefault("leg", ""));
                report.side = values.containsKey("side") ? Side.valueOf(values.get("side")) : null;
                report.execIdPerGateway = true;
                report.execScope.set(values.getOrDefault("scope", ""));
                report.duplicateId = values.containsKey("duplicate");
            }

            @Override
            public void describe(NewOrder order) {
                order.side(Side.SELL).instrument(Instrument.parse(values.getOrDefault("symbol", "?")));
            }

            private long read(String key, Function<String, Long> parser) {
                return values.containsKey(key) ? parser.apply(values.get(key)) : Fields.ABSENT;
            }
        };
    }

    @Override
    public Protocol newProtocol(Link link) {
        return new Protocol() {
            @Override
            public void logon() {}

            @Override
            public int read(byte[] bytes, int offset, int length) {
                int end = offset;
                while (end < offset + length && bytes[end] != '\n') {
                    end++;
                }
                if (end == offset + length) {
                    return 0;
                }
                String text = new String(bytes, offset, end - offset, ISO_8859_1);
                if (text.equals("HELLO")) {
                    link.loggedOn();
                } else if (text.equals("BYE")) {
                    link.disconnect(DisconnectCause.LOGGED_OUT, "bye", true);
                } else if (text.startsWith("RESEND ")) {
                    long number = Long.parseLong(text.substring(7));
                    Optional.ofNullable(link.recover(number, true)).ifPresent(frame -> link.resend(number, frame));
                } else if (text.equals("THROW")) {
                    throw new IllegalStateException("a bug in the protocol");
                } else {
                    link.receive(line(text), link.nextInbound() + 1);
                }
                return end + 1 - offset;
            }

            @Override
            public int poll() {
                return 0;
            }

            @Override
            public void heartbeat() {}

            @Override
            public void probe() {}

            @Override
            public void logout() {
                if (!login.equals("mute")) {
                    link.disconnect(DisconnectCause.LOGGED_OUT, "bye", true);
                }
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public boolean isInSync() {
                return true;
            }
        };
    }

    private static Frame line(String text) {
        return new Frame().wrap((text + "\n").getBytes(ISO_8859_1));
    }
}
