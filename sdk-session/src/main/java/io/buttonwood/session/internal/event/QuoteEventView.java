package io.buttonwood.session.internal.event;

import io.buttonwood.api.Event;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of the events about quotes, series and risk. Each shows those that its API type has. */
public abstract class QuoteEventView<E extends Event> extends ReportView<E> {
    public long quoteId;
    public long seriesIndex;
    public @Nullable Option instrument;
    public String underlying = "";
    public long group;
    public long leavesQuantity;
    public RiskConfigure.@Nullable LimitType limitType;
    public long limit;
    public boolean enable;
    public boolean applied;
    public @Nullable SelfTradePrevention selfTradePrevention;
    public List<String> underlyings = List.of();
    public long count;
    public long unreadable;
    public boolean rejected;
    private final List<RejectView> rejects = new ArrayList<>();
    private int rejectCount;

    /** Makes every value absent. */
    public final QuoteEventView<E> blank() {
        quoteId = 0;
        seriesIndex = 0;
        instrument = null;
        underlying = "";
        group = 0;
        side = null;
        execId.clear();
        lastQuantity = Fields.ABSENT;
        lastPrice = Price.NONE;
        previousQuantity = Fields.ABSENT;
        previousPrice = Price.NONE;
        leavesQuantity = Fields.ABSENT;
        liquidity = Liquidity.UNKNOWN;
        liquidityCode.clear();
        transactTime = 0;
        displayPrice = Price.NONE;
        displayQuantity = Fields.ABSENT;
        requestId.clear();
        limitType = null;
        limit = Fields.ABSENT;
        enable = false;
        applied = false;
        selfTradePrevention = null;
        underlyings = List.of();
        count = Fields.ABSENT;
        unreadable = 0;
        rejected = false;
        reason.clear();
        reasonCode = -1;
        rejectCount = 0;
        return this;
    }

    public final void addReject(long index, @Nullable Option series, @Nullable Side rejectedSide, Text why, int code) {
        if (rejectCount == rejects.size()) {
            rejects.add(new RejectView());
        }
        RejectView reject = rejects.get(rejectCount++);
        reject.seriesIndex = index;
        reject.instrument = series;
        reject.side = rejectedSide;
        reject.reason.set(why);
        reject.reasonCode = code;
    }

    public final int rejectCount() {
        return rejectCount;
    }

    public final QuoteAcknowledged.Reject reject(int index) {
        return rejects.get(Objects.checkIndex(index, rejectCount));
    }

    public final long quoteId() {
        return quoteId;
    }

    public final long seriesIndex() {
        return seriesIndex;
    }

    public final @Nullable Option instrument() {
        return instrument;
    }

    public final String underlying() {
        return underlying;
    }

    public final long group() {
        return group;
    }

    public final long leavesQuantity() {
        return leavesQuantity;
    }

    public final RiskConfigure.@Nullable LimitType limitType() {
        return limitType;
    }

    public final long limit() {
        return limit;
    }

    public final boolean enable() {
        return enable;
    }

    public final boolean applied() {
        return applied;
    }

    public final @Nullable SelfTradePrevention selfTradePrevention() {
        return selfTradePrevention;
    }

    public final List<String> underlyings() {
        return underlyings;
    }

    public final long count() {
        return count;
    }

    public final long unreadable() {
        return unreadable;
    }

    public final boolean rejected() {
        return rejected;
    }

    @Override
    final void copyTo(EventView<?> blank) {
        super.copyTo(blank);
        QuoteEventView<?> copy = (QuoteEventView<?>) blank;
        copy.quoteId = quoteId;
        copy.seriesIndex = seriesIndex;
        copy.instrument = instrument;
        copy.underlying = underlying;
        copy.group = group;
        copy.leavesQuantity = leavesQuantity;
        copy.limitType = limitType;
        copy.limit = limit;
        copy.enable = enable;
        copy.applied = applied;
        copy.selfTradePrevention = selfTradePrevention;
        copy.underlyings = underlyings;
        copy.count = count;
        copy.unreadable = unreadable;
        copy.rejected = rejected;
        for (int i = 0; i < rejectCount; i++) {
            RejectView reject = rejects.get(i);
            copy.addReject(reject.seriesIndex, reject.instrument, reject.side, reject.reason, reject.reasonCode);
        }
    }

    @Override
    final void describe(PropertyMap properties) {
        properties
                .text("requestId", requestId)
                .numberUnless(0, "quoteId", quoteId)
                .numberUnless(0, "seriesIndex", seriesIndex)
                .text("instrument", instrument)
                .text("underlying", underlying)
                .numberUnless(0, "group", group)
                .text("side", side)
                .text("execId", execId)
                .number("lastQuantity", lastQuantity)
                .price("lastPrice", lastPrice)
                .number("previousQuantity", previousQuantity)
                .price("previousPrice", previousPrice)
                .number("leavesQuantity", leavesQuantity)
                .text("liquidity", liquidity == Liquidity.UNKNOWN ? null : liquidity)
                .text("liquidityCode", liquidityCode)
                .price("displayPrice", displayPrice)
                .number("displayQuantity", displayQuantity)
                .text("limitType", limitType)
                .number("limit", limit)
                .text("selfTradePrevention", selfTradePrevention)
                .list("underlyings", underlyings)
                .number("count", count)
                .numberUnless(0, "unreadable", unreadable);
        if (this instanceof RiskAcknowledged) {
            properties.bool("enable", enable).bool("applied", applied);
        }
        properties
                .flag("rejected", rejected)
                .list(
                        "rejects",
                        rejects.stream()
                                .limit(rejectCount)
                                .map(RejectView::properties)
                                .toList());
        describeReasonAndTime(properties);
    }
}
