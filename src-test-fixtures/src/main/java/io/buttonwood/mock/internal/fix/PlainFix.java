package io.buttonwood.mock.internal.fix;

import io.buttonwood.mock.internal.venue.Floor;
import io.buttonwood.mock.internal.venue.Gateway;

/** Standard FIX, for stocks and single options. */
public enum PlainFix {
    FIX42,
    FIX44;

    public Gateway gateway(Floor floor) {
        FixDialect.Applications orders = session -> new OrderEntry(this, session, floor);
        FixDialect dialect = switch (this) {
            case FIX42 -> new FixDialect("FIX.4.2", StandardDictionaries.fix42(), Tag.RAW_DATA, 11, orders);
            case FIX44 -> new FixDialect("FIX.4.4", StandardDictionaries.fix44(), Tag.PASSWORD, 17, orders);
        };
        return new FixGateway(dialect, floor);
    }
}
