package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.market.Refusal.broken;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.TradingDay;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checks that the products share. Each takes a message that has passed the dictionary. */
public final class ArcaRules {
    public static final long CENT = Price.ONE / 100;
    static final Set<Integer> SESSION_TAGS = Set.of(Tag.NO_TRADING_SESSIONS, Tag.TRADING_SESSION_ID);

    private static final long HIGHEST_PRICE = 100_000 * Price.ONE - CENT;
    private static final Duration FRESH = Duration.ofSeconds(60);
    private static final Set<String> SESSION_RUNS = Set.of("", "P1", "P2", "P3", "P1P2", "P2P3", "P1P2P3");
    private static final Set<Integer> DECIMALS =
            Set.of(Tag.ORDER_QTY, Tag.PRICE, Tag.STOP_PX, Tag.MAX_FLOOR, Tag.PEG_DIFFERENCE, Tag.DISCRETION_OFFSET);

    private ArcaRules() {}

    public static void require(boolean holds, String rule) throws Refusal {
        if (!holds) {
            throw broken(rule);
        }
    }

    public static void requireTags(FixMessage message, int... tags) throws Refusal {
        for (int tag : tags) {
            require(message.has(tag), "tag " + tag + " is required");
        }
    }

    public static void forbid(FixMessage message, String subject, int... tags) throws Refusal {
        for (int tag : tags) {
            require(!message.has(tag), subject + " takes no tag " + tag);
        }
    }

    /** Requires a tag to have one of these values, where the empty one means absent. The subject words the error. */
    public static void requireOneOf(FixMessage message, String subject, int tag, String... values) throws Refusal {
        if (!message.is(tag, values)) {
            String allowed = Stream.of(values)
                    .map(value -> value.isEmpty() ? "absent" : value)
                    .collect(Collectors.joining(" or "));
            throw broken(subject + " needs tag " + tag + " to be " + allowed);
        }
    }

    public static void checkFresh(FixMessage message, Instant now) throws Refusal {
        Instant sent = requireNonNull(FixTime.timestamp(message.find(Tag.SENDING_TIME)));
        require(
                Duration.between(sent, now).abs().compareTo(FRESH) <= 0,
                "SendingTime (52) must be within 60 seconds of the venue's time");
    }

    /** Requires a request to repeat each of these tags that the order has, and to give none that it lacks. */
    public static void mustRepeat(FixMessage original, FixMessage request, int... tags) throws Refusal {
        mustRestate(original, request, tags);
        mustMatchIfSent(original, request, tags);
    }

    public static void mustMatchIfSent(FixMessage original, FixMessage request, int... tags) throws Refusal {
        for (int tag : tags) {
            require(
                    !request.has(tag) || normalized(original, tag).equals(normalized(request, tag)),
                    "tag " + tag + " must match the order");
        }
    }

    /** Requires a request to give, with any value, each of these tags that the order has. */
    public static void mustRestate(FixMessage original, FixMessage request, int... tags) throws Refusal {
        for (int tag : tags) {
            require(request.has(tag) || !original.has(tag), "tag " + tag + " is required, because the order has it");
        }
    }

    public static void mustKeepSessions(FixMessage original, FixMessage request) throws Refusal {
        require(
                !request.has(Tag.NO_TRADING_SESSIONS) || sessions(request).equals(sessions(original)),
                "trading sessions cannot be changed");
    }

    public static boolean isFastReplace(FixMessage request) {
        return request.is(Tag.EXTENDED_EXEC_INST, "1");
    }

    static boolean isDay(FixMessage order) {
        return order.is(Tag.TIME_IN_FORCE, "", "0");
    }

    /** Checks CGW's rule that the id of an order which may outlive the day begins with today's date. */
    public static void checkDatedId(FixMessage request, LocalDate today) throws Refusal {
        String date = DateTimeFormatter.BASIC_ISO_DATE.format(today);
        require(
                !request.is(Tag.TIME_IN_FORCE, "1", "6")
                        || request.text(Tag.CL_ORD_ID).startsWith(date),
                "the ClOrdID (11) of a GTC or GTD order must begin with " + date);
    }

    /** Checks an order's trading sessions, and returns them joined, as in {@code P1P2}. Empty if it names none. */
    public static String sessions(FixMessage order) throws Refusal {
        List<FixMessage> group = order.group(Tag.NO_TRADING_SESSIONS, Set.of(Tag.TRADING_SESSION_ID));
        require(
                group.size() == Math.max(0, order.number(Tag.NO_TRADING_SESSIONS)),
                "Tag 336 (TradingSessionID) must come straight after tag 386");
        String run =
                group.stream().map(entry -> entry.text(Tag.TRADING_SESSION_ID)).collect(Collectors.joining());
        require(SESSION_RUNS.contains(run), "trading sessions must be adjacent and in order");
        return run;
    }

    /** Reads a price and checks its tick and range. Returns {@link Price#NONE} if the tag is absent. */
    public static long price(FixMessage message, int tag, long tick) throws Refusal {
        long price = message.decimal(tag);
        require(
                price == Price.NONE || (price > 0 && price <= HIGHEST_PRICE && price % tick == 0),
                "tag " + tag + " must be a multiple of " + Price.format(tick) + ", above zero and at most 99999.99");
        return price;
    }

    /** Reads a time without its seconds, which the venue ignores. Returns null if the tag is absent. */
    static @Nullable Instant minute(FixMessage message, int tag) {
        Instant time = FixTime.timestamp(message.find(tag));
        return time == null ? null : time.truncatedTo(ChronoUnit.MINUTES);
    }

    static void checkEffectiveToday(FixMessage order, LocalDate today) throws Refusal {
        Instant effective = minute(order, Tag.EFFECTIVE_TIME);
        require(effective == null || TradingDay.dateOf(effective).equals(today), "EffectiveTime (168) must be today");
    }

    public static void checkAddsLiquidity(Market market, Terms terms) throws Refusal {
        if (terms.matchRules().addsOnly() && market.crossedPrice(terms) != Price.NONE) {
            throw new Refusal(Refusal.Reason.MARKETABLE, "Too Marketable");
        }
    }

    /** Returns a tag's value in a standard spelling, so that 10.0 and 10 compare equal. */
    private static String normalized(FixMessage message, int tag) {
        if (!message.has(tag)) {
            return tag == Tag.TIME_IN_FORCE ? "0" : "";
        }
        Instant time = FixTime.timestamp(message.find(tag));
        if (time != null) {
            return time.toString();
        }
        return DECIMALS.contains(tag)
                ? new BigDecimal(message.text(tag)).stripTrailingZeros().toPlainString()
                : message.text(tag);
    }
}
