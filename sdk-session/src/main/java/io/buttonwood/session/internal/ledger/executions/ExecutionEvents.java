package io.buttonwood.session.internal.ledger.executions;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.ExecutionView;
import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.spi.Report;

/** Makes the event for a fill, bust or correction. */
final class ExecutionEvents {
    private ExecutionEvents() {}

    static ExecutionView<?> emit(MatchedOrder order, EventType<ExecutionView<?>> type, long quantity, long price) {
        Report report = order.report();
        ExecutionView<?> event = order.emit(type);
        event.execId.set(report.execId);
        event.tradeId.set(report.originalTradeId.isEmpty() ? report.tradeId : report.originalTradeId);
        event.originalExecId.set(report.type == Report.Type.FILL ? "" : DuplicateExecutions.originalId(report));
        NewOrder terms = order.terms();
        int leg = order.leg();
        event.instrument = leg >= 0 ? terms.legs().instrument(leg) : terms.instrument();
        event.side = leg >= 0 ? (Side) terms.legs().choice(leg, Field.SIDE) : terms.side();
        event.legId.set(leg >= 0 ? terms.legs().text(leg, Field.LEG_ID) : report.legId);
        event.lastQuantity = quantity;
        event.lastPrice = price;
        event.priceExact = price != Price.NONE && !report.priceRounded;
        event.previousQuantity = Fields.ABSENT;
        event.previousPrice = Price.NONE;
        event.lastMarket.set(report.lastMarket);
        event.liquidity = report.liquidity;
        event.liquidityCode.set(report.liquidityCode);
        return event;
    }
}
