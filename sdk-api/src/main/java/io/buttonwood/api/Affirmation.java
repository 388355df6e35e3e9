package io.buttonwood.api;

/** Agrees to a floor trade that the other side has reported. It becomes no order. To disagree, send nothing. */
public final class Affirmation extends FloorRequest<Affirmation> {
    /** Copies the session, trade id, contra id, instrument, side, quantity and price from a notification. */
    public Affirmation of(TradeNotification trade) {
        Instrument instrument = trade.instrument();
        Side side = trade.side();
        fields().remove(Field.INSTRUMENT);
        fields().remove(Field.SIDE);
        if (instrument != null) {
            instrument(instrument);
        }
        if (side != null) {
            side(side);
        }
        return session(trade.session())
                .tradeId(trade.tradeId())
                .contraId(trade.contraId())
                .quantity(trade.quantity())
                .price(trade.price());
    }
}
