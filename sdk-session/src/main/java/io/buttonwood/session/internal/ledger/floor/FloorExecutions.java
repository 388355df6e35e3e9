package io.buttonwood.session.internal.ledger.floor;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.executions.ExecutionPlugin;
import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.spi.Report;

/** Adds the floor's rules to executions: a fill may answer a floor trade, be priced as a percentage, or be allocated. */
public final class FloorExecutions implements ExecutionPlugin {
    private final OrderBook book;
    private final FloorBook floor;

    public FloorExecutions(OrderBook book, FloorBook floor) {
        this.book = book;
        this.floor = floor;
    }

    @Override
    public void prepareFill(MatchedOrder order) {
        if (order.report().onFloor) {
            convertPrice(order);
            // The venue may call the floor trade filled while the order is not.
            order.report().leavesQuantity = Fields.ABSENT;
        }
    }

    @Override
    public void onNewFill(MatchedOrder order, long fill) {
        Report report = order.report();
        if (fill != 0) {
            floor.trades.addFill(order.row(), order.leg() >= 0 ? report.legId : "", report, fill);
        }
        if (report.onFloor) {
            answerFloorTrade(order);
        }
    }

    /** A spread's legs trade apart on the floor, and a busted one stays used up, so the filled quantity cannot tell. */
    @Override
    public long leavesAfterFill(MatchedOrder order) {
        if (!order.report().onFloor || !order.isSpread()) {
            return Fields.ABSENT;
        }
        long used = Long.MAX_VALUE;
        for (int leg = 0; leg < book.legs.count(order.row()); leg++) {
            used = Math.min(used, floor.everTraded(order.row(), leg) / book.legs.ratio(order.row(), leg));
        }
        return Math.min(order.get(Column.LEAVES), order.get(Column.QUANTITY) - used);
    }

    /** On an order that is priced as a percentage, an execution's price is one too. Dollars go into the reason. */
    @Override
    public boolean convertPrice(MatchedOrder order) {
        Report report = order.report();
        if (order.terms().fields().choice(Field.PRICE_TYPE) != PriceType.PERCENT_OF_UNDERLYING) {
            return false;
        }
        // Beside a correction's dollars, a percentage may be the old one.
        boolean inDollars =
                report.lastPrice > 0 && (report.type == Report.Type.CORRECTION || report.lastPercentage <= 0);
        if (inDollars) {
            report.reason
                    .append(report.reason.isEmpty() ? "" : "; ")
                    .append("the price is no percentage, but ")
                    .append(Price.format(report.lastPrice))
                    .append(" dollars");
        }
        report.lastPrice = inDollars || report.lastPercentage <= 0 ? Price.NONE : report.lastPercentage;
        return inDollars;
    }

    @Override
    public void onCorrected(Report report, long fill) {
        floor.trades.nameFloorFill(report, fill);
    }

    @Override
    public long findByTradeId(Report report, long order, int leg) {
        // The legs of a spread may share a trade id.
        long fill = leg < 0 ? 0 : floor.trades.fill(order, report.legId, report.originalTradeId);
        return fill != 0 ? fill : floor.trades.floorFill(report.originalTradeId);
    }

    /** A leg's fill may bear the spread's id. It then answers the oldest floor trade of that leg and quantity. */
    private void answerFloorTrade(MatchedOrder order) {
        long trade = order.answers(RequestType.FLOOR_TRADE)
                ? order.request()
                : floor.requests.oldestUnanswered(order.row(), order.leg(), order.report().lastQuantity);
        if (trade != 0) {
            order.setRequest(trade);
            book.move(trade, RequestState.DONE);
            floor.requests.setTradeId(trade, order.report().tradeId);
        }
    }
}
