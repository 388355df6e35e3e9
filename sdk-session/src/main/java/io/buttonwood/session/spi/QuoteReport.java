package io.buttonwood.session.spi;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.Side;
import org.jspecify.annotations.Nullable;

/** What a venue's message says of series, quotes or risk, in no venue's terms. An absent index, group or id is 0. */
public final class QuoteReport {
    /** What a report says has happened. */
    public enum Type {
        /** An entry of the directory. */
        SERIES,
        /** The directory will be complete once it has this index. */
        SERIES_ANNOUNCED,
        SERIES_COMPLETE,
        /** The venue does not recognize our directory, which must be fetched anew. */
        SERIES_OUTDATED,
        /** One side that the next report, an ACKNOWLEDGED, leaves out. */
        SIDE_REJECTED,
        ACKNOWLEDGED,
        REJECTED,
        REPRICED,
        TAKEN_DOWN,
        RISK_ACKNOWLEDGED,
        RISK_ALERT,
        SELF_TRADE_ACKNOWLEDGED,
        FILL,
        BUST,
        CORRECTION
    }

    /** What a reject or takedown does beyond what it names. */
    public enum Effect {
        NONE,
        /** The side's earlier quote is withdrawn too. */
        CANCELS_PREVIOUS,
        /** The underlying is off, and has no quotes left. */
        DISABLES,
        /** The takedown reaches every session of the market maker, whether or not this one has quoted. */
        REACHES_ALL_SESSIONS
    }

    public Type type = Type.SERIES;
    public long seriesIndex;
    public final Text underlying = new Text();
    public long group;
    /** The side of the quote. On a takedown, null means both sides. */
    public @Nullable Side side;

    public long quoteId;
    /** The price, or a series' strike, or {@link Price#NONE}. */
    public long price;
    /** The quantity, or a risk acknowledgement's limit, or {@link Fields#ABSENT}. */
    public long quantity;

    public final Text root = new Text();
    /** A series' expiry, as the digits {@code yyyymmdd}. */
    public int expiry;

    public @Nullable PutCall putCall;

    public boolean rejected;
    public final Text reason = new Text();
    /** The venue's number for the reason, or -1. */
    public int reasonCode;

    public Effect effect = Effect.NONE;

    /** The id of the risk request that is answered, where it had one. */
    public final Text requestId = new Text();
    /** Whether a risk request is in force, and not merely received. */
    public boolean applied;

    public boolean enable;
    public RiskConfigure.@Nullable LimitType limitType;
    public @Nullable SelfTradePrevention selfTradePrevention;

    /** The trade's id, on its bust or correction too. */
    public final Text execId = new Text();
    /** Tells the repeat of a bust or correction from another of the same trade. */
    public long sequenceNumber;
    /** The venue's time in epoch nanoseconds, or 0. */
    public long transactTime;

    public Liquidity liquidity = Liquidity.UNKNOWN;
    public final Text liquidityCode = new Text();

    /** Blanks every field, sets the type, and returns this report. */
    public QuoteReport reset(Type newType) {
        type = newType;
        seriesIndex = 0;
        underlying.clear();
        group = 0;
        side = null;
        quoteId = 0;
        price = Price.NONE;
        quantity = Fields.ABSENT;
        root.clear();
        expiry = 0;
        putCall = null;
        rejected = false;
        reason.clear();
        reasonCode = -1;
        effect = Effect.NONE;
        requestId.clear();
        applied = false;
        enable = false;
        limitType = null;
        selfTradePrevention = null;
        execId.clear();
        sequenceNumber = 0;
        transactTime = 0;
        liquidity = Liquidity.UNKNOWN;
        liquidityCode.clear();
        return this;
    }
}
