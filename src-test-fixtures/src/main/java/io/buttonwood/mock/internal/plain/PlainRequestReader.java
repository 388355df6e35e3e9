package io.buttonwood.mock.internal.plain;

import static io.buttonwood.mock.internal.market.Refusal.broken;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.OrderReference;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.TradingDay;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what a well-formed request on plain FIX asks for. */
record PlainRequestReader(PlainFix version) {
    private static final Set<String> STOCK_TYPES = Set.of("", "CS", "PS", "WAR", "MF");
    private static final List<Integer> OPTION_TAGS =
            List.of(Tag.MATURITY_MONTH_YEAR, Tag.MATURITY_DAY, Tag.MATURITY_DATE, Tag.PUT_OR_CALL, Tag.STRIKE_PRICE);

    OrderReference target(FixMessage message) throws Refusal {
        return new OrderReference(
                message.text(Tag.ORIG_CL_ORD_ID), message.find(Tag.ORDER_ID), instrument(message), side(message));
    }

    Terms terms(FixMessage message) throws Refusal {
        return new Terms(
                instrument(message),
                side(message),
                quantity(message),
                orderType(message),
                message.decimal(Tag.PRICE),
                message.decimal(Tag.STOP_PX),
                timeInForce(message),
                expiry(message),
                MatchRules.PLAIN,
                message.asSource(),
                Spread.NONE);
    }

    private Instrument instrument(FixMessage message) throws Refusal {
        String securityType = message.text(Tag.SECURITY_TYPE);
        try {
            if (securityType.equals("OPT") || message.text(Tag.CFI_CODE).startsWith("O")) {
                return option(message);
            }
            if (!STOCK_TYPES.contains(securityType)) {
                throw unsupported(message, Tag.SECURITY_TYPE);
            }
            if (OPTION_TAGS.stream().anyMatch(message::has)) {
                throw broken("a maturity, strike or put-or-call needs SecurityType (167) OPT");
            }
            return Equity.of(message.text(Tag.SYMBOL), message.text(Tag.SYMBOL_SFX));
        } catch (IllegalArgumentException e) {
            throw broken("unknown instrument: " + e.getMessage());
        }
    }

    private Option option(FixMessage message) throws Refusal {
        String date;
        PutCall putCall;
        if (version == PlainFix.FIX42) {
            String day = optionField(message, Tag.MATURITY_DAY);
            date = optionField(message, Tag.MATURITY_MONTH_YEAR) + (day.length() == 1 ? "0" : "") + day;
            putCall = optionField(message, Tag.PUT_OR_CALL).equals("1") ? PutCall.CALL : PutCall.PUT;
        } else {
            date = optionField(message, Tag.MATURITY_DATE);
            String code = optionField(message, Tag.CFI_CODE);
            if (!code.matches("O[CP][A-Z]{4}")) {
                throw unsupported(message, Tag.CFI_CODE);
            }
            putCall = code.startsWith("OC") ? PutCall.CALL : PutCall.PUT;
        }
        LocalDate expiry = FixTime.date(date);
        if (expiry == null) {
            throw broken("the maturity " + date + " is not a date");
        }
        return Option.of(message.text(Tag.SYMBOL), expiry, putCall, Price.of(optionField(message, Tag.STRIKE_PRICE)));
    }

    private static String optionField(FixMessage message, int tag) throws Refusal {
        if (!message.has(tag)) {
            throw broken("an option needs tag " + tag);
        }
        return message.text(tag);
    }

    private static Side side(FixMessage message) throws Refusal {
        return switch (message.text(Tag.SIDE)) {
            case "1" -> Side.BUY;
            case "2" -> Side.SELL;
            case "5" -> Side.SELL_SHORT;
            case "6" -> Side.SELL_SHORT_EXEMPT;
            default -> throw unsupported(message, Tag.SIDE);
        };
    }

    private static long quantity(FixMessage message) throws Refusal {
        try {
            return new BigDecimal(message.text(Tag.ORDER_QTY)).longValueExact();
        } catch (ArithmeticException e) {
            throw broken("OrderQty (38) must be a whole number that fits 64 bits");
        }
    }

    private static OrderType orderType(FixMessage message) throws Refusal {
        return switch (message.text(Tag.ORD_TYPE)) {
            case "1", "5" -> OrderType.MARKET;
            case "2", "B" -> OrderType.LIMIT;
            case "3" -> OrderType.STOP;
            case "4" -> OrderType.STOP_LIMIT;
            default -> throw unsupported(message, Tag.ORD_TYPE);
        };
    }

    private static TimeInForce timeInForce(FixMessage message) throws Refusal {
        TimeInForce given = switch (message.text(Tag.TIME_IN_FORCE)) {
            case "", "0" -> TimeInForce.DAY;
            case "1" -> TimeInForce.GOOD_TILL_CANCEL;
            case "2" -> TimeInForce.AT_THE_OPENING;
            case "3" -> TimeInForce.IMMEDIATE_OR_CANCEL;
            case "4" -> TimeInForce.FILL_OR_KILL;
            case "6" -> TimeInForce.GOOD_TILL_DATE;
            case "7" -> TimeInForce.AT_THE_CLOSE;
            default -> throw unsupported(message, Tag.TIME_IN_FORCE);
        };
        // FIX 4.2 says "on close" in the order type.
        boolean onClose = Set.of("5", "B").contains(message.text(Tag.ORD_TYPE));
        if (onClose && given != TimeInForce.DAY) {
            throw broken("an on-close order must be a day order");
        }
        return onClose ? TimeInForce.AT_THE_CLOSE : given;
    }

    private static @Nullable Instant expiry(FixMessage message) throws Refusal {
        LocalDate date = FixTime.date(message.find(Tag.EXPIRE_DATE));
        Instant time = FixTime.timestamp(message.find(Tag.EXPIRE_TIME));
        if (date != null && time != null) {
            throw broken("give ExpireDate (432) or ExpireTime (126), not both");
        }
        return date != null ? TradingDay.endOf(date) : time;
    }

    private static Refusal unsupported(FixMessage message, int tag) {
        return broken("the venue does not support " + tag + "=" + message.text(tag));
    }
}
