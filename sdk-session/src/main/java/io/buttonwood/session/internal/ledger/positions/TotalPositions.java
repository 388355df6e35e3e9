package io.buttonwood.session.internal.ledger.positions;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Position;
import io.buttonwood.session.internal.ledger.positions.PositionTable.Column;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.spi.Text;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The totals of all sessions' {@link SessionPositions}: for each instrument and account, and for each instrument. */
public final class TotalPositions {
    public static final Comparator<Position> BY_SYMBOL_AND_ACCOUNT = Comparator.comparing(
                    (Position position) -> position.instrument().symbol())
            .thenComparing(Position::account);

    /** With no more unused rows than this, a rebuild is not worth while. */
    private static final int FEW = 1024;

    private final SlabAllocator slabs;
    private final Text key = new Text();
    private Arena arena;
    private PositionTable instruments;
    private PositionTable accounts;

    public TotalPositions(SlabAllocator slabs) {
        this.slabs = slabs;
        startEmpty();
    }

    /** Returns the net position over all accounts. */
    public long net(Instrument instrument) {
        return instruments.get(total(instrument), Column.NET);
    }

    /** Returns the open quantity of buy or sell orders, over all accounts. */
    public long open(Instrument instrument, boolean buy) {
        return instruments.get(total(instrument), buy ? Column.OPEN_BUY : Column.OPEN_SELL);
    }

    /** Returns a copy of one account's position or, if the account is null, of their total. */
    public Position of(Instrument instrument, @Nullable CharSequence account) {
        return account == null
                ? instruments.position(total(instrument), instrument, "")
                : accounts.position(
                        accounts.find(PositionTable.name(key, instrument, account)), instrument, account.toString());
    }

    /** Returns the table of accounts. Do not keep it, as {@link #dropUnused} replaces it. */
    PositionTable accounts() {
        return accounts;
    }

    /** Returns the row for an instrument and account, which is added if it is new. */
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

    /** Builds the totals again from the sessions' positions, if most rows are no longer in use. */
    public void dropUnused(List<SessionPositions> all) {
        if (accounts.size()
                > FEW + 2 * all.stream().mapToLong(SessionPositions::size).sum()) {
            release();
            startEmpty();
            all.forEach(SessionPositions::joinTotals);
        }
    }

    public void release() {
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
