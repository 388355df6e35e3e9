package io.buttonwood.session.internal.risk;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Affirmation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.session.RiskCheck;
import io.buttonwood.session.RiskLimits;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.ledger.Exposure;
import io.buttonwood.session.internal.ledger.Int128;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.QuoteBook;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Valuation;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Outbound;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Values a request, and holds it against the limits and then the firm's own checks. It runs on the engine's thread. */
public final class RiskGate {
    private static final Logger LOG = LoggerFactory.getLogger(RiskGate.class);
    private static final long NOT_COUNTED = -1;
    private static final FieldSet ONLY_QUANTITY = FieldCodec.ROUTING.with(
            Field.ORIGINAL_CLIENT_ORDER_ID, Field.REDUCE_ONLY, Field.FAST, Field.QUANTITY, Field.TEXT);

    private final Ledger ledger;
    private final Clock clock;
    private final RiskSettings settings;
    private final ToLongFunction<Instrument> references;
    private final LimitChecks checks;
    private final RecentOrders recent = new RecentOrders();
    private final NewOrder side = new NewOrder();
    private final Context context = new Context();
    private long unitValue;
    private long hash;
    private long now;

    public RiskGate(Ledger ledger, RiskSettings settings, Clock clock) {
        this.clock = clock;
        this.ledger = ledger;
        this.settings = settings;
        this.references = settings::referencePrice;
        this.checks = new LimitChecks(ledger, settings);
    }

    /** Whether the request can lead to a new trade. An affirmation is of one that is already made. */
    public static boolean addsRisk(Request request) {
        if (request instanceof BulkQuote quotes) {
            for (int row = 0; row < quotes.size(); row++) {
                if (quotes.quantity(row) > 0) {
                    return true;
                }
            }
        }
        return (request instanceof OrderRequest && !(request instanceof Affirmation))
                || request instanceof Cross
                || request instanceof CancelReplace;
    }

    /**
     * Returns why a request that {@link #addsRisk} is refused, or null.
     *
     * @param request as the OMS gave it
     * @param order the row of the order that a replace names
     */
    public @Nullable String refusal(Request request, Outbound draft, SessionState session, long order) {
        checks.limits = settings.current();
        unitValue = Valuation.UNKNOWN;
        hash = NOT_COUNTED;
        String refusal;
        if (draft.request() instanceof BulkQuote quotes) {
            refusal = quotes(quotes, session.quotes());
        } else if (request instanceof Cross cross) {
            refusal = cross(cross);
        } else if (request instanceof CancelReplace replace) {
            refusal = replace(replace, draft, session.book().exposure(), order);
        } else {
            refusal = order(draft.terms());
        }
        context.session = session.name();
        context.terms = draft.terms();
        return refusal != null ? refusal : firmsRefusal(request);
    }

    /** Of the last request: see {@link Valuation}. Both sides of a cross have the larger one. */
    public long unitValue() {
        return unitValue;
    }

    /** The last request has gone. */
    public void sent() {
        if (hash != NOT_COUNTED) {
            recent.add(hash, now);
        }
    }

    private @Nullable String order(NewOrder terms) {
        unitValue = value(terms);
        String refusal = terms(terms, terms.quantity(), true);
        refusal = refusal != null ? refusal : checks.exposure(context.notional);
        return refusal != null ? refusal : repeated(terms);
    }

    private @Nullable String cross(Cross cross) {
        unitValue = Math.max(value(cross.terms(1, side)), value(cross.terms(0, side)));
        String refusal = terms(cross.terms(1, side), cross.quantity(), true);
        refusal = refusal != null ? refusal : terms(cross.terms(0, side), cross.quantity(), true);
        refusal = refusal != null ? refusal : checks.exposure(Int128.times(context.notional, 2));
        return refusal != null ? refusal : repeated(side);
    }

    /** One that only lowers the quantity is a partial cancel, and no limit stops it. */
    private @Nullable String replace(CancelReplace replace, Outbound draft, Exposure exposure, long order) {
        NewOrder terms = draft.terms();
        NewOrder before = draft.previousTerms();
        unitValue = value(terms);
        if (terms.quantity() < before.quantity() && replace.fields().firstOutside(ONLY_QUANTITY) == null) {
            unitValue = unitValue == Valuation.UNKNOWN ? exposure.unitValueOf(order) : unitValue;
            context.notional = Int128.times(unitValue, terms.quantity());
            return null;
        }
        long leaves = exposure.leavesAt(order, terms.quantity());
        boolean repriced = terms.price() != before.price()
                || terms.discretionOffset() != before.discretionOffset()
                || terms.netPrice() != before.netPrice();
        String refusal =
                terms(terms, leaves - exposure.quantityOf(order), repriced || terms.quantity() > before.quantity());
        return refusal != null ? refusal : checks.exposure(Int128.times(unitValue, leaves) - exposure.valueOf(order));
    }

    /** The limits on one order, which would have this much more open than now. */
    private @Nullable String terms(NewOrder terms, long added, boolean banded) {
        context.notional = Int128.times(unitValue, terms.quantity());
        Instrument instrument = terms.instrument();
        Rows legs = terms.legs();
        String refusal = instrument == null ? null : leg(instrument, terms.side() == Side.BUY, terms.quantity(), added);
        for (int leg = 0; refusal == null && leg < legs.size(); leg++) {
            long ratio = legs.number(leg, Field.RATIO);
            refusal = leg(
                    requireNonNull(legs.instrument(leg)),
                    legs.choice(leg, Field.SIDE) == Side.BUY,
                    Int128.times(terms.quantity(), ratio),
                    Int128.times(Math.max(0, added), ratio));
        }
        refusal = refusal != null ? refusal : checks.notional(context.notional);
        if (refusal != null || !banded || terms.priceType() == PriceType.PERCENT_OF_UNDERLYING) {
            return refusal;
        } else if (instrument == null) {
            return terms.has(Field.NET_PRICE) ? checks.band(legs, terms.netPrice()) : null;
        }
        if (!terms.has(Field.PRICE)) {
            return null;
        }
        long price = terms.priceType() == PriceType.DISCOUNT ? 100 * Price.ONE - terms.price() : terms.price();
        long discretion = Math.max(0, terms.discretionOffset());
        refusal = checks.band(instrument, price);
        return refusal != null || discretion == 0
                ? refusal
                : checks.band(
                        instrument, terms.side() == Side.BUY ? Int128.plus(price, discretion) : price - discretion);
    }

    private @Nullable String leg(Instrument instrument, boolean buy, long quantity, long added) {
        String refusal = checks.restricted(instrument);
        refusal = refusal != null ? refusal : checks.quantity(quantity);
        return refusal != null ? refusal : checks.position(instrument, buy, added);
    }

    /** A quote takes the place of the last on its side, so only what it adds to that counts. */
    private @Nullable String quotes(BulkQuote quotes, QuoteBook book) {
        boolean byInstrument = checks.limits.needsInstrument();
        boolean exposed = checks.limits.maxOpenExposure() != Limits.NONE;
        long added = 0;
        context.notional = 0;
        for (int row = 0; row < quotes.size(); row++) {
            if (quotes.quantity(row) == 0) {
                continue;
            }
            long value = Valuation.ofQuote(quotes.price(row), quotes.quantity(row));
            String refusal = checks.quantity(quotes.quantity(row));
            refusal = refusal != null ? refusal : checks.notional(value);
            refusal = refusal != null || !byInstrument ? refusal : series(quotes, row, book);
            if (refusal != null) {
                return "in row " + (row + 1) + " of quotes, " + refusal;
            }
            context.notional = Int128.plus(context.notional, value);
            if (exposed) {
                added = Int128.plus(
                        added,
                        Math.max(
                                0,
                                value
                                        - book.openValue(
                                                book.directory().find(quotes.seriesIndex(row)), quotes.side(row))));
            }
        }
        return checks.exposure(added);
    }

    private @Nullable String series(BulkQuote quotes, int row, QuoteBook book) {
        long index = quotes.seriesIndex(row);
        Option option = book.directory().instrument(index);
        if (option == null) {
            return "the venue's description of series " + index + " cannot be read, so no limit can be applied to it";
        }
        long added = quotes.quantity(row) - book.openQuantity(book.directory().find(index), quotes.side(row));
        String refusal = leg(option, quotes.side(row) == Side.BUY, quotes.quantity(row), added);
        return refusal != null ? refusal : checks.band(option, quotes.price(row));
    }

    private @Nullable String repeated(NewOrder terms) {
        RiskLimits limits = checks.limits.given();
        if (limits.maxIdenticalOrders() == Integer.MAX_VALUE) {
            return null;
        }
        hash = recent.hash(terms);
        now = clock.monotonicNanos();
        return recent.count(hash, now, checks.limits.identicalWindow()) >= limits.maxIdenticalOrders()
                ? "it would be one more than maxIdenticalOrders " + limits.maxIdenticalOrders() + " in "
                        + limits.identicalOrderWindow().toMillis() + " ms"
                : null;
    }

    private @Nullable String firmsRefusal(Request request) {
        List<RiskCheck> firms = settings.checks();
        String refusal = null;
        for (int i = 0; refusal == null && i < firms.size(); i++) {
            try {
                refusal = firms.get(i).refusal(request, context);
            } catch (Throwable thrown) {
                LOG.error("A risk check threw on {}", request, thrown);
                refusal = "a risk check threw " + thrown;
            }
        }
        return refusal;
    }

    private long value(NewOrder terms) {
        return Valuation.of(terms, references, checks.limits.given().bondPar());
    }

    private final class Context implements RiskCheck.Context {
        String session = "";
        NewOrder terms = new NewOrder();
        long notional;

        @Override
        public String session() {
            return session;
        }

        @Override
        public NewOrder terms() {
            return terms;
        }

        @Override
        public long notional() {
            return notional == Valuation.UNKNOWN ? Price.NONE : notional;
        }

        @Override
        public long openExposure() {
            return ledger.totals().openValue();
        }

        @Override
        public long position(Instrument instrument) {
            return ledger.positions().net(instrument);
        }

        @Override
        public long openQuantity(Instrument instrument, Side side) {
            return ledger.totals().openQuantity(instrument, side == Side.BUY);
        }

        @Override
        public long referencePrice(Instrument instrument) {
            return settings.referencePrice(instrument);
        }
    }
}
