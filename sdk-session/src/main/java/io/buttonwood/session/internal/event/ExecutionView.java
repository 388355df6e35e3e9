package io.buttonwood.session.internal.event;

import io.buttonwood.api.Execution;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Liquidity;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** The values of a fill, a bust or a correction. Each shows those that its API type has. */
public abstract class ExecutionView<E extends Execution> extends OrderEventView<E> {
    public final Text originalExecId = new Text();
    public final Text tradeId = new Text();
    public final Text lastMarket = new Text();
    public final Text legId = new Text();
    public @Nullable Instrument instrument;
    public boolean priceExact;

    public final @Nullable Instrument instrument() {
        return instrument;
    }

    public final CharSequence legId() {
        return legId;
    }

    public final CharSequence originalExecId() {
        return originalExecId;
    }

    public final CharSequence tradeId() {
        return tradeId;
    }

    public final CharSequence lastMarket() {
        return lastMarket;
    }

    public final boolean priceExact() {
        return priceExact;
    }

    @Override
    final void copyTo(EventView<?> blank) {
        super.copyTo(blank);
        ExecutionView<?> copy = (ExecutionView<?>) blank;
        copy.tradeId.set(tradeId);
        copy.originalExecId.set(originalExecId);
        copy.lastMarket.set(lastMarket);
        copy.legId.set(legId);
        copy.instrument = instrument;
        copy.priceExact = priceExact;
    }

    @Override
    final void describe(PropertyMap properties) {
        super.describe(properties);
        properties
                .text("execId", execId)
                .text("originalExecId", originalExecId)
                .text("tradeId", tradeId)
                .number("lastQuantity", lastQuantity)
                .price("lastPrice", lastPrice)
                .number("previousQuantity", previousQuantity)
                .price("previousPrice", previousPrice)
                .text("lastMarket", lastMarket)
                .text("liquidity", liquidity == Liquidity.UNKNOWN ? null : liquidity)
                .text("liquidityCode", liquidityCode);
        if (!legId.isEmpty()) {
            properties.text("legId", legId).text("instrument", instrument).text("side", side);
        }
        if (!priceExact) {
            properties.bool("priceExact", false);
        }
    }
}
