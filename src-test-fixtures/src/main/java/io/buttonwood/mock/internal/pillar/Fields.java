package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.EXTENDED_EXEC_INST;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_DAY;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_MONTH_YEAR;
import static io.buttonwood.mock.internal.fix.Tag.MIN_QTY;
import static io.buttonwood.mock.internal.fix.Tag.NO_SELF_TRADE;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_STRIKE;
import static io.buttonwood.mock.internal.fix.Tag.PUT_OR_CALL;
import static io.buttonwood.mock.internal.fix.Tag.STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.SUB_ID_INDICATOR;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.pillar.Reasons.invalid;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.market.Handling;
import io.buttonwood.mock.internal.market.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Readings that the products share. Each takes a message whose values have passed their table. */
final class Fields {
    static final long CENT = Price.ONE / 100;
    static final long HIGHEST_PREMIUM = 10_000 * Price.ONE - CENT;

    private Fields() {}

    /** {@link Price#NONE} if absent. */
    static long decimal(FixMessage message, int tag) throws Refusal {
        try {
            return message.has(tag) ? Price.of(new BigDecimal(message.text(tag))) : Price.NONE;
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw invalid(tag, "is out of range");
        }
    }

    /** From one tick up. {@link Price#NONE} if absent. */
    static long price(FixMessage message, int tag, long tick, long highest) throws Refusal {
        long price = decimal(message, tag);
        if (price != Price.NONE && (price <= 0 || price > highest || price % tick != 0)) {
            throw invalid(
                    tag, "must be a multiple of " + Price.format(tick) + ", from that to " + Price.format(highest));
        }
        return price;
    }

    /** An option's price, or a percentage. */
    static long premium(FixMessage message, int tag) throws Refusal {
        return price(message, tag, CENT, HIGHEST_PREMIUM);
    }

    /** A percentage strike stands in for the dollar one, which is not yet known. */
    static Option series(FixMessage fields) throws Refusal {
        LocalDate expiry = FixTime.date(fields.text(MATURITY_MONTH_YEAR) + fields.text(MATURITY_DAY));
        if (expiry == null) {
            throw invalid(MATURITY_DAY, "does not complete a date");
        }
        long strike = decimal(fields, STRIKE_PRICE);
        if (fields.has(PERCENTAGE_STRIKE)) {
            require(strike == 0, STRIKE_PRICE, "must be 0 with tag 20030");
            strike = premium(fields, PERCENTAGE_STRIKE);
        }
        try {
            return Option.of(
                    fields.text(SYMBOL), expiry, fields.is(PUT_OR_CALL, "1") ? PutCall.CALL : PutCall.PUT, strike);
        } catch (IllegalArgumentException e) {
            throw invalid(SYMBOL, "names no series: " + e.getMessage());
        }
    }

    static boolean isFlex(String root) {
        return root.matches("[1-4].+");
    }

    /** A root without the digit that marks a FLEX or an adjusted series. */
    static String underlying(String root) {
        return root.replaceAll("^[1-4]|[0-9]$", "");
    }

    /** Only orders that both ask for self-trade prevention are kept apart, so the others have no key. */
    static Handling handling(Login login, FixMessage order, boolean outsideBook) {
        Handling.SelfTrade rule = Handling.SelfTrade.of(
                order.is(NO_SELF_TRADE, "", "0") ? login.settings().selfTrade() : order.text(NO_SELF_TRADE));
        String desk = order.is(SUB_ID_INDICATOR, "1") ? "" : order.text(ON_BEHALF_OF_SUB_ID);
        String owner = login.clientId().isEmpty() ? order.text(ON_BEHALF_OF_COMP_ID) + "|" + desk : login.clientId();
        return new Handling(
                rule == Handling.SelfTrade.ALLOW ? "" : owner,
                rule,
                !outsideBook && order.is(EXTENDED_EXEC_INST, "A", "N"),
                outsideBook,
                Math.max(0, order.number(MIN_QTY)));
    }

    static void mustMatch(FixMessage order, FixMessage request, int... tags) throws Refusal {
        for (int tag : tags) {
            require(request.is(tag, order.text(tag)), tag, "must match the order");
        }
    }
}
