package io.buttonwood.session.internal.event;

import io.buttonwood.api.TradeNotification;
import io.buttonwood.session.spi.Text;

/** The values of a {@link TradeNotification}. */
public final class TradeNotificationView extends TradeTermsView<TradeNotification> implements TradeNotification {
    public final Text contraId = new Text();

    @Override
    public CharSequence contraId() {
        return contraId;
    }

    @Override
    void copyTo(EventView<?> blank) {
        super.copyTo(blank);
        ((TradeNotificationView) blank).contraId.set(contraId);
    }

    @Override
    void describe(PropertyMap properties) {
        properties
                .text("tradeId", tradeId)
                .text("contraId", contraId)
                .text("instrument", instrument)
                .text("side", side)
                .number("quantity", quantity)
                .price("price", price);
    }
}
