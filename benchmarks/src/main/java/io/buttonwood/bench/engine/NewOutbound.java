package io.buttonwood.bench.engine;

import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;
import java.time.Instant;

/** What the engine would hand an encoder for a new request. */
public final class NewOutbound implements Outbound {
    public static final int TRADING_DATE = 2026_06_15;

    /** 10:00 in New York on that day. */
    public static final long START_MILLIS =
            Instant.parse("2026-06-15T14:00:00Z").toEpochMilli();

    private final NewOrder none = new NewOrder();
    private final Text noText = new Text();
    private Request request = none;
    private long sequence;
    private long time;

    public NewOutbound set(Request newRequest, long newSequence, long millis) {
        request = newRequest;
        sequence = newSequence;
        time = millis * 1_000_000;
        return this;
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public CharSequence clientOrderId() {
        return request.clientOrderId();
    }

    @Override
    public NewOrder terms() {
        return request instanceof NewOrder order ? order : none;
    }

    @Override
    public NewOrder previousTerms() {
        return none;
    }

    @Override
    public CharSequence previousClientOrderId() {
        return noText;
    }

    @Override
    public CharSequence firstClientOrderId() {
        return noText;
    }

    @Override
    public CharSequence venueOrderId() {
        return noText;
    }

    @Override
    public long cumQuantity() {
        return 0;
    }

    @Override
    public long tradeQuantity() {
        return Fields.ABSENT;
    }

    @Override
    public long allocatedQuantity() {
        return 0;
    }

    @Override
    public long finalStrike() {
        return Price.NONE;
    }

    @Override
    public boolean isSecond() {
        return false;
    }

    @Override
    public long sequenceNumber() {
        return sequence;
    }

    @Override
    public long time() {
        return time;
    }

    @Override
    public int tradingDate() {
        return TRADING_DATE;
    }
}
