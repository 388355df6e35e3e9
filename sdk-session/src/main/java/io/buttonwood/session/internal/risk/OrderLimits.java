package io.buttonwood.session.internal.risk;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.session.RiskLimits;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.ledger.book.Exposure;
import io.buttonwood.session.internal.ledger.valuation.Int128;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Outbound;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Works out what an order, cross or replace is worth, and returns why a limit refuses it, or null. */
final class OrderLimits {
    private static final FieldSet ONLY_QUANTITY = FieldCodec.ROUTING.with(
            Field.ORIGINAL_CLIENT_ORDER_ID, Field.REDUCE_ONLY, Field.FAST, Field.QUANTITY, Field.TEXT);

    private final LimitChecks checks;
    private final Clock clock;
    private final ToLongFunction<Instrument> references;
    private final RecentOrders recent = new RecentOrders();
    private final NewOrder side = new NewOrder();

    OrderLimits(LimitChecks checks, RiskSettings settings, Clock clock) {
        this.checks = checks;
        this.clock = clock;
        this.references = settings::referencePrice;
    }

    /** Counts an order that has been sent towards {@code maxIdenticalOrders}. */
    void sent(RiskAssessment assessment) {
        if (assessment.hash != RiskAssessment.NOT_COUNTED) {
            recent.add(assessment.hash, assessment.now);
        }
    }

    @Nullable
    String order(RiskAssessment assessment, NewOrder terms) {
        assessment.setValue(value(terms), terms.quantity());
        String refusal = checkOrder(terms, assessment.notional, terms.quantity(), true);
        refusal = refusal != null ? refusal : checks.exposure(assessment.notional);
        return refusal != null ? refusal : repeated(assessment, terms);
    }

    @Nullable
    String cross(RiskAssessment assessment, Cross cross) {
        assessment.setValue(Math.max(value(cross.terms(1, side)), value(cross.terms(0, side))), cross.quantity());
        String refusal = checkOrder(cross.terms(1, side), assessment.notional, cross.quantity(), true);
        NewOrder first = cross.terms(0, side);
        refusal = refusal != null ? refusal : checkOrder(first, assessment.notional, cross.quantity(), true);
        refusal = refusal != null ? refusal : checks.exposure(Int128.cappedProduct(assessment.notional, 2));
        return refusal != null ? refusal : repeated(assessment, first);
    }

    /** Checks a replace. One that only lowers the quantity is a partial cancel, and no limit stops it. */
    @Nullable
    String replace(RiskAssessment assessment, CancelReplace replace, Outbound outbound, Exposure exposure, long order) {
        NewOrder terms = outbound.terms();
        NewOrder before = outbound.previousTerms();
        long unitValue = value(terms);
        if (terms.quantity() < before.quantity() && replace.fields().firstOutside(ONLY_QUANTITY) == null) {
            assessment.setValue(
                    unitValue == Valuation.UNKNOWN ? exposure.unitValueOf(order) : unitValue, terms.quantity());
            return null;
        }
        assessment.setValue(unitValue, terms.quantity());
        long leaves = exposure.leavesAt(order, terms.quantity());
        boolean repriced = terms.price() != before.price()
                || terms.discretionOffset() != before.discretionOffset()
                || terms.netPrice() != before.netPrice();
        String refusal = checkOrder(
                terms,
                assessment.notional,
                leaves - exposure.quantityOf(order),
                repriced || terms.quantity() > before.quantity());
        return refusal != null
                ? refusal
                : checks.exposure(Int128.cappedProduct(unitValue, leaves) - exposure.valueOf(order));
    }

    /** Checks the limits on one order, which would have this much more open than now. */
    private @Nullable String checkOrder(NewOrder terms, long notional, long added, boolean banded) {
        Instrument instrument = terms.instrument();
        Rows legs = terms.legs();
        String refusal = instrument == null
                ? null
                : checks.instrument(instrument, terms.side() == Side.BUY, terms.quantity(), added);
        for (int leg = 0; refusal == null && leg < legs.size(); leg++) {
            long ratio = legs.number(leg, Field.RATIO);
            refusal = checks.instrument(
                    requireNonNull(legs.instrument(leg)),
                    legs.choice(leg, Field.SIDE) == Side.BUY,
                    Int128.cappedProduct(terms.quantity(), ratio),
                    Int128.cappedProduct(Math.max(0, added), ratio));
        }
        refusal = refusal != null ? refusal : checks.notional(notional);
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
                        instrument,
                        terms.side() == Side.BUY ? Int128.cappedSum(price, discretion) : price - discretion);
    }

    /** Checks {@code maxIdenticalOrders}, and puts in the assessment what the order is to be counted as if it is sent. */
    private @Nullable String repeated(RiskAssessment assessment, NewOrder terms) {
        RiskLimits limits = checks.limits().given();
        if (limits.maxIdenticalOrders() == Integer.MAX_VALUE) {
            return null;
        }
        assessment.hash = recent.hash(terms);
        assessment.now = clock.monotonicNanos();
        return recent.count(assessment.hash, assessment.now, checks.limits().identicalWindow())
                        >= limits.maxIdenticalOrders()
                ? "it would be one more than maxIdenticalOrders " + limits.maxIdenticalOrders() + " in "
                        + limits.identicalOrderWindow().toMillis() + " ms"
                : null;
    }

    private long value(NewOrder terms) {
        return Valuation.of(terms, references, checks.limits().given().bondPar());
    }
}
