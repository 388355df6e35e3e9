package io.buttonwood.mock.internal.pillar.message;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Builds Pillar's application messages: how they are addressed, what they echo, and the order of their tags. */
public final class PillarMessages {
    private static final List<Integer> HEADER = List.of(
            Tag.SENDER_SUB_ID,
            Tag.TARGET_SUB_ID,
            Tag.ON_BEHALF_OF_COMP_ID,
            Tag.ON_BEHALF_OF_SUB_ID,
            Tag.DELIVER_TO_COMP_ID);
    private static final Map<Integer, List<Integer>> GROUPS = Map.of(
            Tag.NO_TRADING_SESSIONS,
            List.of(Tag.NO_TRADING_SESSIONS, Tag.TRADING_SESSION_ID),
            Tag.NO_CONTRA_BROKERS,
            List.of(Tag.NO_CONTRA_BROKERS, Tag.CONTRA_BROKER, Tag.CONTRA_TRADER));
    private static final Set<Integer> MEMBERS = Set.of(Tag.TRADING_SESSION_ID, Tag.CONTRA_BROKER, Tag.CONTRA_TRADER);
    private static final Set<Integer> NEVER_ECHOED = Set.of(
            Tag.BEGIN_STRING,
            Tag.BODY_LENGTH,
            Tag.CHECK_SUM,
            Tag.MSG_SEQ_NUM,
            Tag.MSG_TYPE,
            Tag.POSS_DUP_FLAG,
            Tag.SENDER_COMP_ID,
            Tag.SENDING_TIME,
            Tag.TARGET_COMP_ID,
            Tag.POSS_RESEND,
            Tag.ORIG_SENDING_TIME,
            Tag.TEXT,
            Tag.TRANSACT_TIME,
            Tag.NO_SIDES,
            Tag.NO_LEGS);

    private PillarMessages() {}

    /** Begins a message with the header tags that route it back the way its request came. */
    public static OutboundMessage to(String type, FixMessage request) {
        return new OutboundMessage(type)
                .set(Tag.SENDER_SUB_ID, request.text(Tag.SENDER_COMP_ID))
                .set(Tag.TARGET_SUB_ID, request.text(Tag.SENDER_SUB_ID))
                .set(Tag.ON_BEHALF_OF_COMP_ID, request.text(Tag.DELIVER_TO_COMP_ID))
                .set(Tag.ON_BEHALF_OF_SUB_ID, request.text(Tag.ON_BEHALF_OF_SUB_ID))
                .set(Tag.DELIVER_TO_COMP_ID, request.text(Tag.ON_BEHALF_OF_COMP_ID));
    }

    /** Begins an execution report that repeats a request, and reports no trade. */
    public static OutboundMessage report(FixMessage request) {
        return to(MsgType.EXECUTION_REPORT, request)
                .copyAll(echoed(request))
                .set(Tag.EXEC_TRANS_TYPE, 0)
                .set(Tag.LAST_PX, 0)
                .set(Tag.LAST_QTY, 0)
                .set(Tag.CUM_QTY, 0)
                .set(Tag.LEAVES_QTY, 0);
    }

    /** Returns the fields of a request that a report repeats: those of its body, without any legs. */
    public static FixMessage echoed(FixMessage request) {
        boolean complex = request.has(Tag.NO_LEGS);
        return request.select(tag -> !NEVER_ECHOED.contains(tag)
                && !HEADER.contains(tag)
                && !(complex && PillarFields.LEG_TAGS.contains(tag)));
    }

    /** Writes the header, and then the other tags in ascending order, with each group straight after its counter. */
    public static Body toBody(OutboundMessage message) {
        Stream<Integer> tags =
                message.tags().filter(tag -> !MEMBERS.contains(tag)).sorted();
        return message.toBody(HEADER, tags.flatMap(tag -> GROUPS.getOrDefault(tag, List.of(tag)).stream()));
    }
}
