package io.buttonwood.bench.engine;

import com.paritytrading.philadelphia.FIXConfig;
import com.paritytrading.philadelphia.FIXConnection;
import com.paritytrading.philadelphia.FIXMessage;
import com.paritytrading.philadelphia.FIXValue;
import com.paritytrading.philadelphia.FIXVersion;
import io.buttonwood.api.Price;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.fix.codec.Tags;
import java.io.IOException;

/** The workload in Philadelphia's terms: one prepared message, whose values are updated in place. */
final class PhiladelphiaMessages {
    static final FIXConfig CONFIG = FIXConfig.newBuilder()
            .setVersion(FIXVersion.FIX_4_4)
            .setSenderCompID(Workload.FIRM)
            .setTargetCompID(Workload.VENUE)
            .setCheckSumEnabled(true)
            .setRxBufferCapacity(64 << 10)
            .build();

    private final FIXConnection connection;
    private final FIXMessage order;
    private final FIXValue clOrdId;
    private final FIXValue symbol;
    private final FIXValue side;
    private final FIXValue transactTime;
    private final FIXValue quantity;
    private final FIXValue price;

    PhiladelphiaMessages(FIXConnection connection) {
        this.connection = connection;
        order = connection.create();
        connection.prepare(order, 'D');
        clOrdId = order.addField(Tags.CL_ORD_ID);
        order.addField(Tags.ACCOUNT).setString(Workload.ACCOUNT);
        order.addField(Tags.HANDL_INST).setChar('1');
        symbol = order.addField(Tags.SYMBOL);
        side = order.addField(Tags.SIDE);
        transactTime = order.addField(Tags.TRANSACT_TIME);
        quantity = order.addField(Tags.ORDER_QTY);
        order.addField(Tags.ORD_TYPE).setChar('2');
        price = order.addField(Tags.PRICE);
        order.addField(Tags.TIME_IN_FORCE).setChar('0');
    }

    static void read(FIXMessage report, ReportSink sink) {
        sink.onReport(
                report.valueOf(Tags.CL_ORD_ID),
                Math.round(report.valueOf(Tags.PRICE).asFloat() * Price.ONE),
                report.valueOf(Tags.ORDER_QTY).asInt());
    }

    void send(OrderId id, long cents, long millis) throws IOException {
        if (millis != connection.getCurrentTimeMillis()) {
            connection.setCurrentTimeMillis(millis);
        }
        connection.update(order);
        clOrdId.setString(id);
        symbol.setString(Workload.SYMBOL);
        side.setChar('1');
        transactTime.set((FIXValue) connection.getCurrentTimestamp());
        quantity.setInt(Workload.QUANTITY);
        price.setFloat(cents / 100.0, 2);
        connection.send(order);
    }
}
