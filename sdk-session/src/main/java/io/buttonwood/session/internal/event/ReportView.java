package io.buttonwood.session.internal.event;

import io.buttonwood.api.Event;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The values that events about orders, requests and quotes share. Each event shows those that its API type has. */
public abstract class ReportView<E extends Event> extends EventView<E> {
    public final Text requestId = new Text();
    public final Text reason = new Text();
    public int reasonCode;
    public long transactTime;
    public long displayPrice;
    public long displayQuantity;
    public @Nullable Side side;
    public final Text execId = new Text();
    public long lastQuantity;
    public long lastPrice;
    public long previousQuantity;
    public long previousPrice;
    public Liquidity liquidity = Liquidity.UNKNOWN;
    public final Text liquidityCode = new Text();

    public final CharSequence requestId() {
        return requestId;
    }

    public final CharSequence reason() {
        return reason;
    }

    public final int reasonCode() {
        return reasonCode;
    }

    public final long transactTime() {
        return transactTime;
    }

    public final long displayPrice() {
        return displayPrice;
    }

    public final long displayQuantity() {
        return displayQuantity;
    }

    public final @Nullable Side side() {
        return side;
    }

    public final CharSequence execId() {
        return execId;
    }

    public final long lastQuantity() {
        return lastQuantity;
    }

    public final long lastPrice() {
        return lastPrice;
    }

    public final long previousQuantity() {
        return previousQuantity;
    }

    public final long previousPrice() {
        return previousPrice;
    }

    public final Liquidity liquidity() {
        return liquidity;
    }

    public final CharSequence liquidityCode() {
        return liquidityCode;
    }

    @Override
    void copyTo(EventView<?> blank) {
        ReportView<?> copy = (ReportView<?>) blank;
        copy.requestId.set(requestId);
        copy.reason.set(reason);
        copy.reasonCode = reasonCode;
        copy.transactTime = transactTime;
        copy.displayPrice = displayPrice;
        copy.displayQuantity = displayQuantity;
        copy.side = side;
        copy.execId.set(execId);
        copy.lastQuantity = lastQuantity;
        copy.lastPrice = lastPrice;
        copy.previousQuantity = previousQuantity;
        copy.previousPrice = previousPrice;
        copy.liquidity = liquidity;
        copy.liquidityCode.set(liquidityCode);
    }

    /** Adds the properties that end the description of an order, request or quote event. */
    final void describeReasonAndTime(PropertyMap properties) {
        properties
                .text("reason", reason)
                .numberUnless(-1, "reasonCode", reasonCode)
                .text("transactTime", transactTime == 0 ? null : Instant.ofEpochSecond(0, transactTime));
    }
}
