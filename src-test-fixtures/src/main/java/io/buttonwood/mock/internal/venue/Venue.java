package io.buttonwood.mock.internal.venue;

import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.session.spi.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A whole exchange with no I/O and no thread. Its driver calls {@link #connect}, feeds each {@link Line} its bytes, and
 * calls {@link #tick} as time passes. The same calls at the same times give the same bytes.
 */
public final class Venue {
    private final Floor floor;
    private final Gateway gateway;
    private final Set<Line> lines = new LinkedHashSet<>();
    private Instant dayEnd;
    private boolean silent;
    private boolean refusing;
    private int messagesToLose;

    public Venue(Function<Floor, Gateway> dialect, Clock clock, String compId, @Nullable String password) {
        floor = new Floor(clock, compId, password, new Market(clock), new Audit());
        gateway = dialect.apply(floor);
        dayEnd = TradingDay.endAfter(floor.now());
    }

    public Market market() {
        return floor.market();
    }

    public Audit audit() {
        return floor.audit();
    }

    public Gateway gateway() {
        return gateway;
    }

    public Map<String, String> sessionKeys() {
        Map<String, String> keys = new LinkedHashMap<>();
        gateway.addSessionKeys(keys);
        return Collections.unmodifiableMap(keys);
    }

    /** While the venue refuses connections, the wire is closed at once. */
    public Line connect(Wire wire) {
        Line line = new Line(this, wire);
        if (refusing) {
            wire.close();
        } else {
            lines.add(line);
            line.start(gateway);
        }
        return line;
    }

    public void tick() {
        keepCalendar();
        if (!silent) {
            List.copyOf(lines).forEach(Line::tick);
        }
    }

    /** Expires orders and turns the day, if it is time. */
    public void keepCalendar() {
        Instant now = floor.now();
        market().expireOrders();
        if (!now.isBefore(dayEnd)) {
            dayEnd = TradingDay.endAfter(now);
            gateway.startDay();
            market().startDay();
        }
    }

    public void loseNextMessage() {
        messagesToLose++;
    }

    public void silence(boolean on) {
        silent = on;
        if (!on) {
            List.copyOf(lines).forEach(Line::release);
        }
    }

    public void refuseConnections(boolean on) {
        refusing = on;
    }

    /** Writes the bytes, unnumbered, to every open connection, and says whether there was any. */
    public boolean sendRaw(byte[] bytes) {
        List<Line> open = lines.stream().filter(Line::isOpen).toList();
        open.forEach(line -> line.send(bytes, () -> "raw " + HexFormat.of().formatHex(bytes)));
        return !open.isEmpty();
    }

    public void dropLines() {
        List.copyOf(lines).forEach(Line::drop);
    }

    boolean isSilent() {
        return silent;
    }

    boolean takeLoss() {
        if (messagesToLose == 0) {
            return false;
        }
        messagesToLose--;
        return true;
    }

    void forget(Line line) {
        lines.remove(line);
    }
}
