package io.buttonwood.bench.engine;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.fix.plain.PlainFix;

/** The workload's order and session in Buttonwood's terms. */
final class ButtonwoodOrder {
    private final Instrument instrument = Instrument.parse(Workload.SYMBOL);
    private final NewOrder order = new NewOrder().account(Workload.ACCOUNT).timeInForce(TimeInForce.DAY);

    static PlainFix dialect(String firm) {
        return PlainFix.fix44().senderCompId(firm).targetCompId(Workload.VENUE).tickSize(Workload.CENT);
    }

    NewOrder fill(OrderId id, long cents) {
        return order.clientOrderId(id)
                .instrument(instrument)
                .buy(Workload.QUANTITY)
                .limit(cents * Workload.CENT);
    }
}
