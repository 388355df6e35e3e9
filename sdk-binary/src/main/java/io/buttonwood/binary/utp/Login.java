package io.buttonwood.binary.utp;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.spi.Link;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings of one session. Only {@link UtpDirect} changes them, on a fresh copy. */
final class Login {
    /** How many messages the journal has counted each way today. */
    record Position(long sent, long received) {
        static final Position START = new Position(0, 0);

        static Position of(Link link) {
            return new Position(link.nextOutbound() - 1, link.nextInbound() - 1);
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
    Position skipReplayAt;

    Login copy() {
        Login copy = new Login();
        copy.senderCompId = senderCompId;
        copy.firm = firm;
        copy.cancelOnDisconnect = cancelOnDisconnect;
        copy.verboseFills = verboseFills;
        copy.unsolicitedAcks = unsolicitedAcks;
        copy.heartbeatSeconds = heartbeatSeconds;
        copy.firstBranch = firstBranch;
        copy.capacity = capacity;
        copy.roundLot = roundLot;
        copy.roundLots = roundLots;
        copy.allUnmigrated = allUnmigrated;
        copy.unmigrated = unmigrated;
        copy.skipNumbers = skipNumbers;
        copy.reduceKeepsId = reduceKeepsId;
        copy.acceptGaps = acceptGaps;
        copy.skipReplayAt = skipReplayAt;
        return copy;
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
