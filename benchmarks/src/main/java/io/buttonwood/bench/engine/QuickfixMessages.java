package io.buttonwood.bench.engine;

import io.buttonwood.api.Price;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.fix.codec.Tags;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import quickfix.FieldNotFound;
import quickfix.Message;
import quickfix.UtcTimestampPrecision;
import quickfix.fix44.NewOrderSingle;

/** The workload in QuickFIX/J's terms. */
final class QuickfixMessages {
    private final Message order = new NewOrderSingle();

    QuickfixMessages() {
        order.setString(Tags.ACCOUNT, Workload.ACCOUNT);
        order.setChar(Tags.HANDL_INST, '1');
        order.setChar(Tags.ORD_TYPE, '2');
        order.setChar(Tags.TIME_IN_FORCE, '0');
        order.getHeader().setString(Tags.SENDER_COMP_ID, Workload.FIRM);
        order.getHeader().setString(Tags.TARGET_COMP_ID, Workload.VENUE);
    }

    static void read(Message report, ReportSink sink) throws FieldNotFound {
        sink.onReport(
                report.getString(Tags.CL_ORD_ID),
                Math.round(report.getDouble(Tags.PRICE) * Price.ONE),
                report.getInt(Tags.ORDER_QTY));
    }

    Message fill(OrderId id, long cents, long millis) {
        order.setString(Tags.CL_ORD_ID, id.toString());
        order.setString(Tags.SYMBOL, Workload.SYMBOL);
        order.setChar(Tags.SIDE, '1');
        order.setUtcTimeStamp(
                Tags.TRANSACT_TIME,
                LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC),
                UtcTimestampPrecision.MILLIS);
        order.setInt(Tags.ORDER_QTY, Workload.QUANTITY);
        order.setDecimal(Tags.PRICE, BigDecimal.valueOf(cents, 2));
        return order;
    }
}
