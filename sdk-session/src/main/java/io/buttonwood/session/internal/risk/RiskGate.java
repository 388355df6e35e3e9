package io.buttonwood.session.internal.risk;

import io.buttonwood.api.Affirmation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.session.RiskCheck;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Outbound;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Values a request, and holds it against the limits and then the firm's own checks. It runs on the engine's thread. */
public final class RiskGate {
    private static final Logger LOG = LoggerFactory.getLogger(RiskGate.class);

    private final Ledger ledger;

    private final RiskSettings settings;

    private final LimitChecks checks;
    private final OrderLimits orders;
    private final QuoteLimits quoteLimits;
    private final RiskAssessment assessment = new RiskAssessment();
    private final Context context = new Context();

    public RiskGate(Ledger ledger, RiskSettings settings, Clock clock) {

        this.ledger = ledger;
        this.settings = settings;

        this.checks = new LimitChecks(ledger, settings);
        this.orders = new OrderLimits(checks, settings, clock);
        this.quoteLimits = new QuoteLimits(checks);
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
     * Assesses a request that {@link #addsRisk}.
     *
     * @param request as the OMS gave it
     * @param order the row of the order that a replace names
     */
    public RiskAssessment assess(Request request, Outbound outbound, SessionState session, long order) {
        checks.useCurrentLimits();
        assessment.clear();
        String refusal;
        if (outbound.request() instanceof BulkQuote bulk) {
            refusal = quoteLimits.check(assessment, bulk, session.quotes());
        } else if (request instanceof Cross cross) {
            refusal = orders.cross(assessment, cross);
        } else if (request instanceof CancelReplace replace) {
            refusal = orders.replace(assessment, replace, outbound, session.book().exposure, order);
        } else {
            refusal = orders.order(assessment, outbound.terms());
        }
        context.session = session.name();
        context.terms = outbound.terms();
        assessment.refusal = refusal != null ? refusal : firmsRefusal(request);
        return assessment;
    }

    /** Notes that an assessed request has been sent. */
    public void sent(RiskAssessment sent) {
        orders.sent(sent);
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

    private final class Context implements RiskCheck.Context {
        String session = "";
        NewOrder terms = new NewOrder();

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
            return assessment.notional == Valuation.UNKNOWN ? Price.NONE : assessment.notional;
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
