package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Position;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The net quantity in each instrument and account, over all sessions and days. */
final class Positions {
    private static final int NEXT = 0;
    private static final int KEY = 8;
    private static final int QUANTITY = 16;
    private static final int SIZE = 24;
    /** No symbol holds it. */
    private static final char SEPARATOR = ' ';

    private final Arena arena = new Arena();
    private final KeyIndex byKey = new KeyIndex(arena);
    private final Text key = new Text();
    private long latest;

    private record Net(Instrument instrument, String account, long quantity) implements Position {}

    /** Adds what was bought or, below zero, sold. */
    void add(Instrument instrument, CharSequence account, long quantity) {
        long row = byKey.get(key.set(instrument.symbol()).append(SEPARATOR).append(account));
        if (row == 0) {
            row = arena.allocate(SIZE);
            arena.putLong(row + NEXT, latest);
            arena.putLong(row + KEY, byKey.put(key, row));
            latest = row;
        }
        arena.putLong(row + QUANTITY, arena.getLong(row + QUANTITY) + quantity);
    }

    /** Those that are not flat, by symbol and then account. */
    List<Position> list() {
        List<Position> positions = new ArrayList<>();
        for (long row = latest; row != 0; row = arena.getLong(row + NEXT)) {
            if (arena.getLong(row + QUANTITY) != 0) {
                String name = arena.getText(arena.getLong(row + KEY), key).toString();
                int split = name.indexOf(SEPARATOR);
                positions.add(new Net(
                        Instrument.parse(name.substring(0, split)),
                        name.substring(split + 1),
                        arena.getLong(row + QUANTITY)));
            }
        }
        positions.sort(Comparator.comparing(
                        (Position position) -> position.instrument().symbol())
                .thenComparing(Position::account));
        return positions;
    }
}
