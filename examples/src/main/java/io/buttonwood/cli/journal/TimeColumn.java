package io.buttonwood.cli.journal;

import io.buttonwood.cli.terminal.Listing;
import io.buttonwood.cli.terminal.Table.Column;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A row's time: for people, local and under the name of its zone; for programs, an instant to the nanosecond. */
final class TimeColumn {
    private final ZoneId zone;
    private final DateTimeFormatter local;

    TimeColumn(ZoneId zone) {
        this.zone = zone;
        this.local = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSS", Locale.ROOT)
                .withZone(zone);
    }

    Column column() {
        return new Column("time", "TIME (" + zone + ")", false);
    }

    String value(long epochNanos, Listing.Format format) {
        Instant time = Instant.ofEpochSecond(0, epochNanos);
        return format == Listing.Format.TEXT ? local.format(time) : time.toString();
    }
}
