package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Position;
import io.buttonwood.session.internal.ledger.PositionTable.Column;
import io.buttonwood.session.spi.Text;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The totals of all sessions' {@link Holdings}: for each instrument and account, and for each instrument. */
public final class Positions {
    public static final Comparator<Position> BY_SYMBOL_AND_ACCOUNT = Comparator.comparing(
                    (Position position) -> position.instrument().symbol())
            .thenComparing(Position::account);

    /** So few rows are not worth a rebuild. */
    private static final int FEW = 1024;

    private final Slabs slabs;
    private final Text key = new Text();
    private Arena arena;
    private PositionTable instruments;
    private PositionTable accounts;

    Positions(Slabs slabs) {
        this.slabs = slabs;
        startEmpty();
    }

    /** Over all accounts. */
    public long net(Instrument instrument) {
        return instruments.get(total(instrument), Column.NET);
    }

    /** Of orders, over all accounts. */
    long open(Instrument instrument, boolean buy) {
        return instruments.get(total(instrument), buy ? Column.OPEN_BUY : Column.OPEN_SELL);
    }

    /** With no account, over all of them. */
    public Position of(Instrument instrument, @Nullable CharSequence account) {
        return account == null
                ? instruments.position(total(instrument), instrument, "")
                : accounts.position(
                        accounts.find(PositionTable.name(key, instrument, account)), instrument, account.toString());
    }

    /** It is replaced by {@link #dropUnused}, so do not keep it. */
    PositionTable accounts() {
        return accounts;
    }

    /** The row with this name of an instrument and account, which is added if it is new. */
    long account(Text name) {
        long row = accounts.find(name);
        if (row != 0) {
            return row;
        }
        key.clear();
        while (name.charAt(key.length()) != PositionTable.SEPARATOR) {
            key.append(name.charAt(key.length()));
        }
        long total = instruments.find(key);
        return accounts.add(name, total != 0 ? total : instruments.add(key, 0));
    }

    void change(long account, Column column, long change) {
        instruments.change(accounts.change(account, column, change), column, change);
    }

    /** Builds the totals again from all the holdings, if most rows no longer have any. */
    void dropUnused(List<Holdings> all) {
        if (accounts.size() > FEW + 2 * all.stream().mapToLong(Holdings::size).sum()) {
            release();
            startEmpty();
            all.forEach(Holdings::joinTotals);
        }
    }

    void release() {
        arena.release();
    }

    private void startEmpty() {
        arena = new Arena(slabs);
        instruments = new PositionTable(arena);
        accounts = new PositionTable(arena);
    }

    private long total(Instrument instrument) {
        return instruments.find(key.set(instrument.symbol()));
    }
}
