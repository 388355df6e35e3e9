package io.buttonwood.fix.pillar.equities;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.internal.AllowedText;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.session.spi.Rules;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The rules for an order that goes to an algorithm on NYSE or a broker on Texas, and for the tags that those take. */
final class DestinationRules {
    private static final int LONGEST_DESTINATION = 5;
    private static final int LONGEST_DECIMAL = 16;
    private static final int MOST_DECIMALS = 6;
    private static final long NANOS_PER_SECOND = TimeUnit.SECONDS.toNanos(1);

    private final Rules rules = new Rules(PillarEquities.ID);
    private final PillarRules pillar = new PillarRules(rules);
    private final Market market;

    DestinationRules(Market market) {
        this.market = market;
    }

    void check(NewOrder order) {
        boolean algorithm = market.isForAlgorithm(order);
        boolean broker = market.isForBroker(order);
        rules.check(
                algorithm || broker || !order.has(Field.DESTINATION), order, Field.DESTINATION, market.notSupported);
        pillar.text(order, Field.DESTINATION, LONGEST_DESTINATION);
        time(order, Field.EFFECTIVE_TIME, algorithm);
        time(order, Field.EXPIRE_TIME, algorithm);
        pillar.startBeforeExpiry(order);
        Fields fields = order.fields();
        for (int i = 0; i < fields.tagCount(); i++) {
            int tag = fields.tagNumber(i);
            CharSequence value = fields.tagValue(i);
            String fault = CommonFields.indexOfTag(fields, tag) < i
                    ? "is given twice"
                    : algorithm
                            ? algorithmFault(tag, value)
                            : market == Market.TEXAS ? brokerFault(tag, value, broker) : "is not supported";
            if (fault != null) {
                throw rules.broken(Field.TAGS, tag + "=" + value, fault);
            }
        }
        rules.check(
                !broker || CommonFields.indexOfTag(fields, PillarTags.CLIENT_ID) >= 0,
                order,
                Field.DESTINATION,
                "needs tag 109, the originator id agreed with the broker");
    }

    private void time(NewOrder order, Field field, boolean algorithm) {
        if (order.has(field)) {
            rules.check(algorithm, order, field, "is only for an algorithm's order, on XNYS");
            rules.check(order.fields().number(field) % NANOS_PER_SECOND == 0, order, field, "must be in whole seconds");
        }
    }

    private static @Nullable String algorithmFault(int tag, CharSequence value) {
        return switch (tag) {
            case EquityTags.PARTICIPATION_RATE, EquityTags.MIN_PARTICIPATION_RATE, EquityTags.MAX_PARTICIPATION_RATE ->
                isDecimal(value, 100) ? null : "must be a percentage, such as 12.5";
            case EquityTags.WOULD_PRICE -> isDecimal(value, 999_999_999) ? null : "must be a price";
            case EquityTags.TARGET_STRATEGY -> AllowedText.PILLAR.fault(value, PillarRules.LONGEST_ID);
            case EquityTags.RULE_10B_18 -> isDigitUpTo(value, '1') ? null : "must be 0 or 1";
            case EquityTags.AUCTION_ELIGIBLE -> isDigitUpTo(value, '3') ? null : "must be from 0 to 3";
            default -> "is not supported: an algorithm takes tags 849 and 20046 to 20051";
        };
    }

    private static @Nullable String brokerFault(int tag, CharSequence value, boolean forBroker) {
        return switch (tag) {
            case PillarTags.CLIENT_ID ->
                forBroker ? AllowedText.PILLAR.fault(value, PillarRules.LONGEST_MPID) : "needs a destination";
            case PillarTags.SPECIAL_ORD_TYPE ->
                forBroker && "T".contentEquals(value) ? null : "must be T, with a destination";
            case PillarTags.INTRODUCING_BADGE_ID -> AllowedText.isDigits(value, 4) ? null : "must be 1 to 4 digits";
            case EquityTags.PARENT_FIRM_CL_ORD_ID -> AllowedText.PILLAR.fault(value, PillarRules.LONGEST_ID);
            case EquityTags.PARENT_FIRM_MPID, EquityTags.BROKER_OMS_ID ->
                AllowedText.PILLAR.fault(value, PillarRules.LONGEST_MPID);
            default -> "is not supported: XCHI takes tags 109, 9202, 9448, 9451, 9453 and 20012";
        };
    }

    private static boolean isDigitUpTo(CharSequence value, char highest) {
        return AllowedText.isDigits(value, 1) && (value.isEmpty() || value.charAt(0) <= highest);
    }

    private static boolean isDecimal(CharSequence value, long highest) {
        if (value.length() > LONGEST_DECIMAL || value.charAt(value.length() - 1) == '.') {
            return false;
        }
        long whole = 0;
        boolean fraction = false;
        int point = -1;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '.' && point < 0 && i > 0) {
                point = i;
            } else if (c < '0' || c > '9' || (point >= 0 && i - point > MOST_DECIMALS)) {
                return false;
            } else if (point < 0) {
                whole = whole * 10 + c - '0';
            } else {
                fraction |= c != '0';
            }
        }
        return whole + (fraction ? 1 : 0) <= highest;
    }
}
