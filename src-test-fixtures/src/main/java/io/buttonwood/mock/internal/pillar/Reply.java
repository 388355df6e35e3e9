package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.BEGIN_STRING;
import static io.buttonwood.mock.internal.fix.Tag.BODY_LENGTH;
import static io.buttonwood.mock.internal.fix.Tag.CHECK_SUM;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_BROKER;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_TRADER;
import static io.buttonwood.mock.internal.fix.Tag.CUM_QTY;
import static io.buttonwood.mock.internal.fix.Tag.DELIVER_TO_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TRANS_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.LAST_PX;
import static io.buttonwood.mock.internal.fix.Tag.LAST_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LEAVES_QTY;
import static io.buttonwood.mock.internal.fix.Tag.MSG_SEQ_NUM;
import static io.buttonwood.mock.internal.fix.Tag.MSG_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.NO_CONTRA_BROKERS;
import static io.buttonwood.mock.internal.fix.Tag.NO_LEGS;
import static io.buttonwood.mock.internal.fix.Tag.NO_SIDES;
import static io.buttonwood.mock.internal.fix.Tag.NO_TRADING_SESSIONS;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORIG_SENDING_TIME;
import static io.buttonwood.mock.internal.fix.Tag.POSS_DUP_FLAG;
import static io.buttonwood.mock.internal.fix.Tag.POSS_RESEND;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.SENDING_TIME;
import static io.buttonwood.mock.internal.fix.Tag.TARGET_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.TARGET_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.TEXT;
import static io.buttonwood.mock.internal.fix.Tag.TRADING_SESSION_ID;
import static io.buttonwood.mock.internal.fix.Tag.TRANSACT_TIME;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Builds Pillar's application messages: how they are addressed, what they echo, and the order of their tags. */
final class Reply {
    private static final List<Integer> HEADER =
            List.of(SENDER_SUB_ID, TARGET_SUB_ID, ON_BEHALF_OF_COMP_ID, ON_BEHALF_OF_SUB_ID, DELIVER_TO_COMP_ID);
    private static final Map<Integer, List<Integer>> GROUPS = Map.of(
            NO_TRADING_SESSIONS,
            List.of(NO_TRADING_SESSIONS, TRADING_SESSION_ID),
            NO_CONTRA_BROKERS,
            List.of(NO_CONTRA_BROKERS, CONTRA_BROKER, CONTRA_TRADER));
    private static final Set<Integer> MEMBERS = Set.of(TRADING_SESSION_ID, CONTRA_BROKER, CONTRA_TRADER);
    private static final Set<Integer> NEVER_ECHOED = Set.of(
            BEGIN_STRING,
            BODY_LENGTH,
            CHECK_SUM,
            MSG_SEQ_NUM,
            MSG_TYPE,
            POSS_DUP_FLAG,
            SENDER_COMP_ID,
            SENDING_TIME,
            TARGET_COMP_ID,
            POSS_RESEND,
            ORIG_SENDING_TIME,
            TEXT,
            TRANSACT_TIME,
            NO_SIDES,
            NO_LEGS);

    private Reply() {}

    /** Begins a message with the header tags that route it back the way its request came. */
    static OutboundMessage to(String type, FixMessage request) {
        return new OutboundMessage(type)
                .set(SENDER_SUB_ID, request.text(SENDER_COMP_ID))
                .set(TARGET_SUB_ID, request.text(SENDER_SUB_ID))
                .set(ON_BEHALF_OF_COMP_ID, request.text(DELIVER_TO_COMP_ID))
                .set(ON_BEHALF_OF_SUB_ID, request.text(ON_BEHALF_OF_SUB_ID))
                .set(DELIVER_TO_COMP_ID, request.text(ON_BEHALF_OF_COMP_ID));
    }

    /** An execution report that repeats the request, and tells of no trade. */
    static OutboundMessage report(FixMessage request) {
        return to(MsgType.EXECUTION_REPORT, request)
                .copyAll(echoed(request))
                .set(EXEC_TRANS_TYPE, 0)
                .set(LAST_PX, 0)
                .set(LAST_QTY, 0)
                .set(CUM_QTY, 0)
                .set(LEAVES_QTY, 0);
    }

    /** Returns the fields of a request that a report repeats: those of its body, without any legs. */
    static FixMessage echoed(FixMessage request) {
        boolean complex = request.has(NO_LEGS);
        return request.select(tag ->
                !NEVER_ECHOED.contains(tag) && !HEADER.contains(tag) && !(complex && Fields.LEG_TAGS.contains(tag)));
    }

    /** Writes the header, and then the other tags in ascending order, with each group straight after its counter. */
    static Body toBody(OutboundMessage message) {
        Stream<Integer> tags =
                message.tags().filter(tag -> !MEMBERS.contains(tag)).sorted();
        return message.toBody(HEADER, tags.flatMap(tag -> GROUPS.getOrDefault(tag, List.of(tag)).stream()));
    }
}
