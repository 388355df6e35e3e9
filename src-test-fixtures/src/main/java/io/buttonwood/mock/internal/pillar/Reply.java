package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.BEGIN_STRING;
import static io.buttonwood.mock.internal.fix.Tag.BODY_LENGTH;
import static io.buttonwood.mock.internal.fix.Tag.CHECK_SUM;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_BROKER;
import static io.buttonwood.mock.internal.fix.Tag.CONTRA_TRADER;
import static io.buttonwood.mock.internal.fix.Tag.CUM_QTY;
import static io.buttonwood.mock.internal.fix.Tag.DELIVER_TO_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TRANS_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TYPE;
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
import static io.buttonwood.mock.internal.fix.Tag.ORD_STATUS;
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

import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** An application message being put together. A later value for a tag takes the place of an earlier one. */
final class Reply {
    private static final List<Integer> HEADER =
            List.of(SENDER_SUB_ID, TARGET_SUB_ID, ON_BEHALF_OF_COMP_ID, ON_BEHALF_OF_SUB_ID, DELIVER_TO_COMP_ID);
    private static final Map<Integer, List<Integer>> GROUPS = Map.of(
            NO_TRADING_SESSIONS, List.of(TRADING_SESSION_ID), NO_CONTRA_BROKERS, List.of(CONTRA_BROKER, CONTRA_TRADER));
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

    private final String type;
    private final Map<Integer, String> fields = new TreeMap<>();

    /** Begins with the header tags that route an answer back the way its request came. */
    Reply(String type, FixMessage request) {
        this.type = type;
        put(SENDER_SUB_ID, request.text(SENDER_COMP_ID))
                .put(TARGET_SUB_ID, request.text(SENDER_SUB_ID))
                .put(ON_BEHALF_OF_COMP_ID, request.text(DELIVER_TO_COMP_ID))
                .put(ON_BEHALF_OF_SUB_ID, request.text(ON_BEHALF_OF_SUB_ID))
                .put(DELIVER_TO_COMP_ID, request.text(ON_BEHALF_OF_COMP_ID));
    }

    /** An execution report that repeats the request, and tells of no trade. */
    static Reply report(FixMessage request) {
        return new Reply(MsgType.EXECUTION_REPORT, request)
                .echo(request)
                .put(EXEC_TRANS_TYPE, 0)
                .put(LAST_PX, 0)
                .put(LAST_QTY, 0)
                .put(CUM_QTY, 0)
                .put(LEAVES_QTY, 0);
    }

    /** Takes the body's fields, but for any legs. */
    Reply echo(FixMessage request) {
        boolean complex = request.has(NO_LEGS);
        for (FixMessage.Entry entry : request.entries()) {
            int tag = entry.tag();
            if (!NEVER_ECHOED.contains(tag) && !HEADER.contains(tag) && !(complex && Ticket.LEG_TAGS.contains(tag))) {
                put(tag, entry.value());
            }
        }
        return this;
    }

    /** An empty value takes the tag away. */
    Reply put(int tag, String value) {
        if (value.isEmpty()) {
            fields.remove(tag);
        } else {
            fields.put(tag, value);
        }
        return this;
    }

    Reply put(int tag, long value) {
        return put(tag, Long.toString(value));
    }

    Reply price(int tag, long price) {
        return put(tag, price == 0 ? "0" : Price.format(price));
    }

    Reply copy(FixMessage from, int... tags) {
        for (int tag : tags) {
            put(tag, from.text(tag));
        }
        return this;
    }

    /** Sets ExecType and OrdStatus alike. */
    Reply status(String code) {
        return put(EXEC_TYPE, code).put(ORD_STATUS, code);
    }

    /** Empty if absent. */
    String get(int tag) {
        return fields.getOrDefault(tag, "");
    }

    boolean isReport() {
        return type.equals(MsgType.EXECUTION_REPORT);
    }

    Body toBody() {
        Body body = new Body(type);
        HEADER.forEach(tag -> body.add(tag, get(tag)));
        fields.forEach((tag, value) -> {
            if (!HEADER.contains(tag) && !MEMBERS.contains(tag)) {
                body.add(tag, value);
                GROUPS.getOrDefault(tag, List.of()).forEach(member -> body.add(member, get(member)));
            }
        });
        return body;
    }
}
