package io.buttonwood.mock.internal.plain;

import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.StandardDictionaries;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.fix.session.FixDialect;
import io.buttonwood.mock.internal.fix.session.FixGateway;
import io.buttonwood.mock.internal.fix.session.SessionRules;
import io.buttonwood.mock.internal.venue.Gateway;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.List;

/** The two gateways for standard FIX, which trade stocks and single options. */
public enum PlainFix {
    FIX42,
    FIX44;

    private record Standard(List<FixVersion> versions, Integer passwordTag) implements SessionRules {}

    public Gateway gateway(VenueContext venue) {
        FixDialect.Applications orders = session -> new PlainOrderEntry(this, session, venue);
        FixDialect dialect = switch (this) {
            case FIX42 ->
                new FixDialect(
                        new Standard(List.of(FixVersion.FIX42), Tag.RAW_DATA), StandardDictionaries.fix42(), orders);
            case FIX44 ->
                new FixDialect(
                        new Standard(List.of(FixVersion.FIX44), Tag.PASSWORD), StandardDictionaries.fix44(), orders);
        };
        return new FixGateway(dialect, venue);
    }
}
