package io.buttonwood.binary.utp;

import static java.util.Objects.requireNonNull;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.LayoutExplainer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Explains UTPDirect's messages. A type has one layout in both directions. */
final class UtpExplainer extends LayoutExplainer {
    private static final Column TYPE = requireNonNull(UtpMessageType.UNKNOWN.column(UtpField.MESSAGE_TYPE));
    /** The highest in use is 0x0141. */
    private static final int HIGHEST_LIKELY_TYPE = 0x0FFF;

    private static final Map<UtpField, Map<Character, String>> CODES = Map.ofEntries(
            codes(UtpField.SIDE, "1 Buy", "2 Sell", "5 Sell short", "6 Sell short exempt"),
            codes(UtpField.ORDER_TYPE, "1 Market", "2 Limit", "5 Market on close", "B Limit on close"),
            codes(UtpField.TIME_IN_FORCE, "0 Day", "2 At the opening", "3 Immediate or cancel"),
            codes(UtpField.ORDER_CAPACITY, "A Agency", "P Principal", "Q Error account", "R Riskless principal"),
            codes(UtpField.EXEC_INST, "M Midpoint peg", "y Trade-at intermarket sweep"),
            codes(
                    UtpField.ROUTING_INSTRUCTION,
                    "7 Execute automatically (NX)",
                    "D Do not ship (DNS)",
                    "S Do not ship, immediate (SOC)",
                    "I Intermarket sweep (ISO)",
                    "C Closing offset (CO)",
                    "R Retail price improvement (RPI)",
                    "1 Retail taker only (RTO)",
                    "2 Retail taker, not routed (RTNR)",
                    "3 Retail taker, routed (RTR)",
                    "A Add liquidity only (ALO)",
                    "L Intermarket sweep, add liquidity only"),
            codes(UtpField.SELF_TRADE_TYPE, "N Cancel newest", "O Cancel oldest"),
            codes(
                    UtpField.BULK_CANCEL_CODE,
                    "0 One order",
                    "1 This connection's orders, but for closing ones",
                    "3 Every connection's orders, but for opening and closing ones",
                    "5 Every connection's opening and closing orders",
                    "6 Every connection's day orders",
                    "7 Block, and cancel all but opening and closing orders",
                    "8 Block",
                    "9 Unblock"),
            codes(UtpField.ACK_MSG_TYPE, "1 New order", "2 Cancel", "4 Bulk cancel", "5 Unsolicited: a new MEOrderID"),
            codes(UtpField.REJECT_MSG_TYPE, "1 Order", "2 Cancel", "3 Replace", "4 Bulk cancel"),
            codes(UtpField.INFORMATION_CODE, "0 Replaced", "1 Reduced"),
            codes(UtpField.TYPE, "1 Bust", "2 Correction"),
            codes(UtpField.EXEC_TYPE, "1 Partial fill", "2 Fill"),
            codes(UtpField.ORDER_STATUS, "1 Partially filled", "2 Filled"),
            codes(UtpField.EXEC_TRANS_TYPE, "0 New"),
            codes(UtpField.CANCEL_ON_DISCONNECT, "0 Off", "1 On"),
            codes(UtpField.UNSOLICITED_ACK_SUBSCRIPTION, "0 Off", "1 On"));

    UtpExplainer() {
        super(UtpMessageType.UNKNOWN.layout(), requireNonNull(UtpMessageType.UNKNOWN.column(UtpField.MSG_LENGTH)));
    }

    @Override
    protected @Nullable Shape shape(byte[] bytes, int start) {
        UtpMessageType type = UtpMessageType.of(TYPE.number(bytes, start));
        return type == UtpMessageType.UNKNOWN ? null : new Shape(name(type), type.layout(), null);
    }

    @Override
    protected boolean couldBeHeader(byte[] bytes, int start) {
        long type = TYPE.number(bytes, start);
        return type > 0 && type <= HIGHEST_LIKELY_TYPE;
    }

    @Override
    protected String meaning(Column column, byte[] message, int start) {
        UtpMessage view = new UtpMessage().wrap(message, 0, message.length);
        // Only the later elements of the version profile are no row's own column.
        UtpField field = Arrays.stream(UtpField.values())
                .filter(candidate -> column.equals(view.type().column(candidate)))
                .findFirst()
                .orElse(UtpField.MESSAGE_VERSION_PROFILE);
        String listed = CODES.getOrDefault(field, Map.of()).getOrDefault(code(column, message, 0), "");
        return switch (field) {
            case MESSAGE_TYPE, MESSAGE_VERSION_PROFILE -> variant(UtpMessageType.of(column.number(message, 0)));
            case PRICE, OFFSET_PRICE, LAST_PRICE -> price(view.price(field, view.priceScale()));
            case AVG_PX -> price(view.averagePrice());
            case TRANSACT_TIME, CONTRA_TRADE_TIME -> timeOfDay(view.number(field));
            case INFORMATION_CODE -> view.type() == UtpMessageType.UROUT ? words(view.cancelReason()) : listed;
            case REJECT_TYPE -> words(view.logonRejectReason());
            case REJECT_REASON -> words(view.rejectReason());
            case TEXT -> words(view.pillarReason());
            case BILLING_INDICATOR -> words(Billing.of(code(column, message, 0) - '0'));
            case BILLING_RATE -> Character.isDigit(view.character(field)) ? words(view.billing()) : "";
            case EXEC_AWAY_MKT_ID -> market(AwayMarket.of(view.character(field)));
            default -> listed;
        };
    }

    /** Returns the name that a message's variants share: NEW_ORDER_2 is NewOrder. */
    private static String name(UtpMessageType type) {
        return Arrays.stream(type.name().replaceFirst("_[0-9]$", "").split("_", -1))
                .map(word -> word.equals("UROUT")
                        ? word
                        : word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }

    private static String variant(UtpMessageType type) {
        return type == UtpMessageType.UNKNOWN
                ? ""
                : name(type) + " " + type.layout().name();
    }

    private static String market(AwayMarket market) {
        return market == AwayMarket.UNKNOWN ? "" : market.name().replace('_', ' ');
    }

    /** Lists a field's meanings. Each value is its code, a space and its meaning. */
    private static Map.Entry<UtpField, Map<Character, String>> codes(UtpField field, String... values) {
        return Map.entry(
                field,
                Arrays.stream(values)
                        .collect(Collectors.toUnmodifiableMap(value -> value.charAt(0), value -> value.substring(2))));
    }
}
