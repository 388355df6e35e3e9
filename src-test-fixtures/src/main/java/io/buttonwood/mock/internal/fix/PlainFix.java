package io.buttonwood.mock.internal.fix;

import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Gateway;
import java.util.List;

/** Standard FIX, for stocks and single options. */
public enum PlainFix {
    FIX42,
    FIX44;

    private record Standard(List<FixVersion> versions, Integer passwordTag) implements SessionRules {}

    public Gateway gateway(Floor floor) {
        FixDialect.Applications orders = session -> new OrderEntry(this, session, floor);
        FixDialect dialect = switch (this) {
            case FIX42 ->
                new FixDialect(
                        new Standard(List.of(FixVersion.FIX42), Tag.RAW_DATA), StandardDictionaries.fix42(), orders);
            case FIX44 ->
                new FixDialect(
                        new Standard(List.of(FixVersion.FIX44), Tag.PASSWORD), StandardDictionaries.fix44(), orders);
        };
        return new FixGateway(dialect, floor);
    }
}
