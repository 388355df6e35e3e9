package io.buttonwood.binary.utp;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.spi.Link;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of one session. Only {@link UtpDirect} changes them, on a fresh copy. */
final class UtpSettings implements Cloneable {
    /** How many messages the journal has counted each way today. */
    record MessageCounts(long sent, long received) {
        static final MessageCounts START = new MessageCounts(0, 0);

        static MessageCounts of(Link link) {
            return new MessageCounts(link.nextOutbound() - 1, link.nextInbound() - 1);
        }

        @Override
        public String toString() {
            return sent + "/" + received;
        }
    }

    String senderCompId = "";
    String firm = "";
    boolean cancelOnDisconnect;
    boolean verboseFills;
    boolean unsolicitedAcks;
    int heartbeatSeconds = 30;

    /** -1 to take it from the login. */
    int firstBranch = -1;

    @Nullable
    Capacity capacity;

    int roundLot = 100;
    Map<Instrument, Integer> roundLots = Map.of();
    boolean allUnmigrated;
    Set<Instrument> unmigrated = Set.of();
    boolean skipNumbers = true;
    boolean reduceKeepsId = true;
    boolean acceptGaps = true;

    @Nullable
    MessageCounts skipReplayAt;

    /** Returns a changed copy. A shallow one will do, as each field's value is immutable. */
    UtpSettings with(Consumer<UtpSettings> change) {
        try {
            UtpSettings copy = (UtpSettings) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    boolean isOnPillar(NewOrder order) {
        return !allUnmigrated && !unmigrated.contains(order.instrument());
    }

    int roundLot(NewOrder order) {
        Integer own = roundLots.get(order.instrument());
        return own == null ? roundLot : own;
    }

    @Nullable
    Capacity capacity(NewOrder order) {
        return order.has(Field.CAPACITY) ? order.capacity() : capacity;
    }
}
