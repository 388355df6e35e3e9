package io.buttonwood.mock.internal.pillar;

import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.pillar.message.PillarMessages;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stamps application messages, and sends them to their login and to the drop copies that subscribe to them. */
public final class ReportSender {
    /** The tags whose values a drop copy can subscribe to. */
    private static final List<Integer> SOURCE_TAGS = List.of(
            Tag.SENDER_SUB_ID,
            Tag.DELIVER_TO_COMP_ID,
            Tag.TARGET_SUB_ID,
            Tag.CLEARING_FIRM,
            Tag.CLEARING_ACCOUNT,
            Tag.GIVE_UP_MARKET_MAKER,
            Tag.ALLOCATION_MMID);

    private record Filter(boolean fillsOnly, Set<String> sources) {
        boolean passes(OutboundMessage reply) {
            boolean trade = reply.get(Tag.EXEC_TYPE).matches("[12]");
            boolean wanted =
                    sources.isEmpty() || SOURCE_TAGS.stream().map(reply::get).anyMatch(sources::contains);
            return wanted && (trade || !fillsOnly);
        }
    }

    private final VenueContext venue;
    private final Map<Login, Filter> dropCopies = new LinkedHashMap<>();

    ReportSender(VenueContext venue) {
        this.venue = venue;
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
        assignExecId(reply);
        write(owner, reply.set(Tag.FLOW_INDICATOR, reply.isExecutionReport() ? (owner.throttled() ? "1" : "0") : ""));
    }

    /** Sends the copies, whose ExecID and ExecRefID begin with D. This changes the message, so send it last. */
    void sendToDropCopies(Login owner, OutboundMessage reply) {
        assignExecId(reply);
        for (int tag : List.of(Tag.EXEC_ID, Tag.EXEC_REF_ID)) {
            reply.set(tag, reply.get(tag).isEmpty() ? "" : "D" + reply.get(tag));
        }
        if (reply.isExecutionReport() && reply.get(Tag.FLOW_INDICATOR).isEmpty()) {
            reply.set(Tag.FLOW_INDICATOR, 0);
        }
        dropCopies.forEach((login, filter) -> {
            if ((!login.hasMarket() || login.market() == owner.market()) && filter.passes(reply)) {
                write(login, reply);
            }
        });
    }

    /** Gives an execution report an ExecID if it has none. Only the FLEX price update goes without. */
    private void assignExecId(OutboundMessage reply) {
        if (reply.get(Tag.EXEC_ID).isEmpty() && !reply.get(Tag.EXEC_TRANS_TYPE).isEmpty()) {
            reply.set(Tag.EXEC_ID, venue.market().nextExecId());
        }
    }

    private void write(Login login, OutboundMessage reply) {
        Instant now = venue.now();
        String nanoseconds = FixTime.inNanoseconds(now);
        reply.set(Tag.TRANSACT_TIME, FixTime.format(now))
                .set(Tag.NANOSECOND_SENDING_TIME, nanoseconds)
                .set(Tag.NANOSECOND_TRANSACT_TIME, nanoseconds);
        login.session().send(PillarMessages.toBody(reply), now);
    }
}
