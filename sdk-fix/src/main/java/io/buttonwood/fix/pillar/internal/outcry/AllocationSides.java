package io.buttonwood.fix.pillar.internal.outcry;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;

/** Reads the two rows, or shares, of a paired allocation. */
final class AllocationSides {
    private AllocationSides() {}

    static Allocation.Party party(Rows shares, int row) {
        return shares.choice(row, Field.PARTY) instanceof Allocation.Party given ? given : Allocation.Party.SELF;
    }

    /** Returns a share's side: its own, or the opposite of the other's. By default the first has the traded side. */
    static Side side(Rows shares, int row, Side traded) {
        if (shares.choice(row, Field.SIDE) instanceof Side given) {
            return given;
        } else if (shares.choice(1 - row, Field.SIDE) instanceof Side other) {
            return opposite(other);
        }
        return row == 0 ? traded : opposite(traded);
    }

    /** Fills in one share as an order, so that an order's rules and fields can be used for it. */
    static NewOrder terms(Rows shares, int row, NewOrder into) {
        into.clear()
                .account(shares.text(row, Field.ACCOUNT))
                .clearingFirm(shares.text(row, Field.CLEARING_FIRM))
                .clearingAccount(shares.text(row, Field.CLEARING_ACCOUNT))
                .clearingData(shares.text(row, Field.CLEARING_DATA))
                .marketMakerId(shares.text(row, Field.MARKET_MAKER_ID))
                .quantity(shares.number(row, Field.QUANTITY));
        if (shares.choice(row, Field.CAPACITY) instanceof Capacity capacity) {
            into.capacity(capacity);
        }
        if (shares.choice(row, Field.OPEN_CLOSE) instanceof OpenClose openClose) {
            into.openClose(openClose);
        }
        return into;
    }

    private static Side opposite(Side side) {
        return side == Side.BUY ? Side.SELL : Side.BUY;
    }
}
