package io.buttonwood.mock.internal.mm;

import io.buttonwood.api.PutCall;
import io.buttonwood.mock.internal.binary.BinaryMessage;
import io.buttonwood.mock.internal.binary.Outbox;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;

/** Sends one login the rows that it lacks, a batch a tick, so that a large table does not hold up all else. */
final class SeriesFeed {
    private static final int BATCH = 5000;
    private static final int OFF = -1;

    private final SeriesTable table;
    private final Outbox outbox;
    private int sent = OFF;
    private boolean owesEnd;

    SeriesFeed(SeriesTable table, Outbox outbox) {
        this.table = table;
        this.outbox = outbox;
    }

    void startAfter(int rowsKnown) {
        sent = rowsKnown;
        owesEnd = true;
        advance();
    }

    void stop() {
        sent = OFF;
    }

    void advance() {
        if (sent == OFF) {
            return;
        }
        int last = Math.min(table.size(), sent + BATCH);
        while (sent < last) {
            outbox.write(update(table.at(++sent)));
            owesEnd = true;
        }
        if (owesEnd && sent == table.size()) {
            outbox.write(MmLayouts.SERIES_UPDATE.create().set("SeriesIndex", -1));
            owesEnd = false;
        }
    }

    private BinaryMessage update(Series series) {
        Series.Contract contract = series.contract();
        BigDecimal strike = BigDecimal.valueOf(contract.strikeMills(), 3);
        return MmLayouts.SERIES_UPDATE
                .create()
                .set("SeriesIndex", table.index(series))
                .set("UnderlyingSymbol", series.underlying())
                .set("ExpirationDate", DateTimeFormatter.BASIC_ISO_DATE.format(contract.expiry()))
                .set("PutOrCall", contract.putCall() == PutCall.PUT ? "0" : "1")
                .set(
                        "StrikePrice",
                        strike.setScale(contract.strikeMills() % 10 == 0 ? 2 : 3, RoundingMode.UNNECESSARY)
                                .toPlainString())
                .set("OccRoot", contract.root())
                .set("UnderlyingGroup", series.group());
    }
}
