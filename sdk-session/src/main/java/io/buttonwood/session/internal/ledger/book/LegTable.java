package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.api.Field;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.offheap.Arena;

/**
 * Keeps what each leg of a complex order has traded. A leg has a row like an order's, whose quantity is its ratio,
 * below zero if it sells. The order's own figures are derived from the legs', in whole spreads.
 */
public final class LegTable {
    private final Arena arena;
    private final OrderTable orders;

    LegTable(Arena arena, OrderTable orders) {
        this.arena = arena;
        this.orders = orders;
    }

    void add(long order, Rows legs) {
        allocate(order, legs.size());
        for (int i = 0; i < legs.size(); i++) {
            long leg = orders.addUnlisted();
            orders.set(
                    leg,
                    Column.QUANTITY,
                    legs.number(i, Field.RATIO) * (legs.choice(i, Field.SIDE) == Side.BUY ? 1 : -1));
            arena.putLong(slot(order, i), leg);
        }
    }

    /** Returns the number of legs, which is 0 for a single order. */
    public int count(long order) {
        long table = orders.get(order, Column.LEGS);
        return table == 0 ? 0 : arena.getInt(table);
    }

    long cumQuantity(long order, int index) {
        return orders.get(leg(order, index), Column.CUM);
    }

    public long ratio(long order, int index) {
        return Math.abs(orders.get(leg(order, index), Column.QUANTITY));
    }

    void addTrade(long order, int index, long quantity, long price) {
        orders.addTrade(leg(order, index), quantity, price);
        long spreads = Long.MAX_VALUE;
        for (int i = 0; i < count(order); i++) {
            spreads = Math.min(spreads, orders.get(leg(order, i), Column.CUM) / ratio(order, i));
        }
        orders.set(order, Column.CUM, spreads);
    }

    /** Returns the average net price, which is above zero for a debit. There is none until every leg has traded. */
    long averageNetPrice(long order) {
        long net = 0;
        for (int i = 0; i < count(order); i++) {
            long average = orders.averagePrice(leg(order, i));
            if (average == Price.NONE) {
                return Price.NONE;
            }
            try {
                net = Math.addExact(net, Math.multiplyExact(average, orders.get(leg(order, i), Column.QUANTITY)));
            } catch (ArithmeticException e) {
                // A leg's price is absurd, and no average is better than one that has wrapped round.
                return Price.NONE;
            }
        }
        return net;
    }

    private void allocate(long order, int count) {
        if (count > 0) {
            long table = arena.allocate(Long.BYTES * (1 + count));
            arena.putInt(table, count);
            orders.set(order, Column.LEGS, table);
        }
    }

    public long leg(long order, int index) {
        return arena.getLong(slot(order, index));
    }

    private long slot(long order, int index) {
        return orders.get(order, Column.LEGS) + Long.BYTES * (1L + index);
    }
}
