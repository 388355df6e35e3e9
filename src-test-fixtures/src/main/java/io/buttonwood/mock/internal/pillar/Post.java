package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.ALLOCATION_MMID;
import static io.buttonwood.mock.internal.fix.Tag.CLEARING_ACCOUNT;
import static io.buttonwood.mock.internal.fix.Tag.CLEARING_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.DELIVER_TO_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_REF_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TRANS_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.FLOW_INDICATOR;
import static io.buttonwood.mock.internal.fix.Tag.GIVE_UP_MARKET_MAKER;
import static io.buttonwood.mock.internal.fix.Tag.NANOSECOND_SENDING_TIME;
import static io.buttonwood.mock.internal.fix.Tag.NANOSECOND_TRANSACT_TIME;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.TARGET_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.TRANSACT_TIME;

import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.venue.Floor;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Stamps application messages, and sends them to their login and to the drop copies that subscribe to them. */
public final class Post {
    private record Filter(boolean fillsOnly, Set<String> sources) {
        boolean passes(OutboundMessage reply) {
            boolean trade = reply.get(EXEC_TYPE).matches("[12]");
            return (trade || !fillsOnly)
                    && (sources.isEmpty()
                            || Stream.of(
                                            SENDER_SUB_ID,
                                            DELIVER_TO_COMP_ID,
                                            TARGET_SUB_ID,
                                            CLEARING_FIRM,
                                            CLEARING_ACCOUNT,
                                            GIVE_UP_MARKET_MAKER,
                                            ALLOCATION_MMID)
                                    .map(reply::get)
                                    .anyMatch(sources::contains));
        }
    }

    private final Floor floor;
    private final Map<Login, Filter> dropCopies = new LinkedHashMap<>();

    Post(Floor floor) {
        this.floor = floor;
    }

    public void subscribe(Login login, boolean fillsOnly, Set<String> sources) {
        dropCopies.put(login, new Filter(fillsOnly, sources));
    }

    boolean isDropCopy(Login login) {
        return dropCopies.containsKey(login);
    }

    void send(Login owner, OutboundMessage reply) {
        sendToOwner(owner, reply);
        sendToDropCopies(owner, reply);
    }

    void sendToOwner(Login owner, OutboundMessage reply) {
        identify(reply);
        write(owner, reply.set(FLOW_INDICATOR, reply.isExecutionReport() ? (owner.throttled() ? "1" : "0") : ""));
    }

    /** A copy is a message of its own, so it has its own ExecID. This uses the reply up. */
    void sendToDropCopies(Login owner, OutboundMessage reply) {
        identify(reply);
        for (int tag : List.of(EXEC_ID, EXEC_REF_ID)) {
            reply.set(tag, reply.get(tag).isEmpty() ? "" : "D" + reply.get(tag));
        }
        if (reply.isExecutionReport() && reply.get(FLOW_INDICATOR).isEmpty()) {
            reply.set(FLOW_INDICATOR, 0);
        }
        dropCopies.forEach((login, filter) -> {
            if ((!login.hasMarket() || login.market() == owner.market()) && filter.passes(reply)) {
                write(login, reply);
            }
        });
    }

    /** The FLEX price update alone has neither ExecTransType nor ExecID. */
    private void identify(OutboundMessage reply) {
        if (reply.get(EXEC_ID).isEmpty() && !reply.get(EXEC_TRANS_TYPE).isEmpty()) {
            reply.set(EXEC_ID, floor.market().nextExecId());
        }
    }

    private void write(Login login, OutboundMessage reply) {
        Instant now = floor.now();
        String nanoseconds = FixTime.inNanoseconds(now);
        reply.set(TRANSACT_TIME, FixTime.format(now))
                .set(NANOSECOND_SENDING_TIME, nanoseconds)
                .set(NANOSECOND_TRANSACT_TIME, nanoseconds);
        login.session().send(Reply.toBody(reply), now);
    }
}
