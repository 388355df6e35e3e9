package io.buttonwood.mock.internal.mm;

import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.Layout;
import io.buttonwood.mock.internal.market.CancelCause;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.RollingSum;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One market maker in one underlying: its quotes from every login, its settings, and whether it may quote. */
final class QuoteBook {
    /** Percentages are summed in millionths, rounded up, so that three thirds reach a hundred. */
    private static final long FINE = 1_000_000;

    private final MarketMaker maker;
    private final String underlying;
    private final VenueContext venue;
    private final Set<Integer> groups;
    private final Map<Quote.Key, VenueOrder> quotes = new LinkedHashMap<>();
    private final Map<VenueOrder, Long> displayPrices = new HashMap<>();

    /** The logins that have quoted today, each with its last bulk quote id. The latest comes last. */
    private final Map<MmSession, Integer> quoters = new LinkedHashMap<>();

    private final RollingSum traded = new RollingSum();
    private String riskType = "";
    private long riskLimit;
    private MatchRules.SelfTrade selfTrade = MatchRules.SelfTrade.CANCEL_OLDEST;

    /** The code with which a bulk quote is rejected, or {@code SUCCESS} while quoting is enabled. */
    private int rejectCode = RejectCode.SUCCESS;

    /** Creates an empty book. The groups are a live view, to which the series table may add. */
    QuoteBook(MarketMaker maker, String underlying, Set<Integer> groups, VenueContext venue) {
        this.maker = maker;
        this.underlying = underlying;
        this.groups = groups;
        this.venue = venue;
    }

    MarketMaker maker() {
        return maker;
    }

    Set<Integer> groups() {
        return groups;
    }

    int rejectCode() {
        return rejectCode;
    }

    MatchRules.SelfTrade selfTrade() {
        return selfTrade;
    }

    void preventSelfTrades(MatchRules.SelfTrade rule) {
        selfTrade = rule;
    }

    void limitRisk(String type, long limit) {
        riskType = type;
        riskLimit = limit;
        traded.clear();
    }

    void enable() {
        rejectCode = RejectCode.SUCCESS;
    }

    /** Pulls every quote, and rejects further ones with this code. */
    void disable(int code) {
        rejectCode = code;
        withdraw(quote -> true);
    }

    /** Disables quoting, and sends the login a risk alert for each group. */
    void breach(int code, MmSession alerted) {
        disable(code);
        groups.forEach(group -> alerted.outbox().write(describe(MmLayouts.RISK_ALERT, group)));
    }

    BinaryMessage describe(Layout layout, int group) {
        return layout.create()
                .set("MarketMakerId", maker.id())
                .set("UnderlyingSymbol", underlying)
                .set("UnderlyingGroup", group);
    }

    boolean isQuotedBy(MmSession session) {
        return quoters.containsKey(session);
    }

    boolean isRepeat(MmSession session, int bulkQuoteId) {
        return quoters.getOrDefault(session, 0) == bulkQuoteId;
    }

    void onBulkQuote(MmSession session, int bulkQuoteId) {
        quoters.remove(session);
        quoters.put(session, bulkQuoteId);
    }

    Optional<MmSession> lastQuoter() {
        return quoters.keySet().stream().reduce((earlier, later) -> later);
    }

    Collection<VenueOrder> quotes() {
        return quotes.values();
    }

    @Nullable
    VenueOrder quoteAt(Quote.Key key) {
        return quotes.get(key);
    }

    long displayPrice(VenueOrder order) {
        return displayPrices.getOrDefault(order, order.terms().price());
    }

    void display(VenueOrder order, long price) {
        displayPrices.put(order, price);
    }

    void withdraw(Quote.Key key) {
        VenueOrder order = quotes.get(key);
        if (order != null) {
            venue.market().cancel(order, CancelCause.BULK);
        }
    }

    void withdraw(Predicate<Quote> scope) {
        quotes.values().stream()
                .map(Quote::of)
                .filter(scope)
                .map(Quote::key)
                .toList()
                .forEach(this::withdraw);
    }

    /** Follows a change to a quote. A bust may name an old quote, which must not remove its successor. */
    void track(VenueOrder order) {
        if (order.isOpen()) {
            quotes.put(Quote.of(order).key(), order);
        } else {
            quotes.remove(Quote.of(order).key(), order);
            displayPrices.remove(order);
        }
    }

    void onTrade(Quote quote, long contracts) {
        if (riskType.isEmpty()) {
            return;
        }
        long amount = switch (riskType) {
            case "T" -> FINE;
            case "V" -> FINE * contracts;
            default -> (FINE * 100 * contracts + quote.volume() - 1) / quote.volume();
        };
        if (traded.add(venue.clock().monotonicNanos(), amount) >= FINE * riskLimit) {
            venue.market().afterTrade(() -> {
                // Both sides of one trade may be this market maker's.
                if (rejectCode == RejectCode.SUCCESS) {
                    maker.breach(this, quote.session());
                }
            });
        }
    }

    void startDay() {
        quoters.clear();
        enable();
    }
}
