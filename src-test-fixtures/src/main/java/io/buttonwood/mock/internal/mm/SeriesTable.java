package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.mock.internal.binary.BinaryReject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The listed series. Their order stays from day to day, and their indexes move with the day of the month. */
public final class SeriesTable {
    private static final int INDEXES_A_DAY = 10_000_000;

    private final List<Series> rows = new ArrayList<>();
    private final Map<Series.Contract, Series> byContract = new HashMap<>();
    private final Map<String, Set<Integer>> groups = new LinkedHashMap<>();
    private final Map<Integer, String> underlyingOfGroup = new HashMap<>();
    private int base;

    SeriesTable(LocalDate today) {
        startDay(today);
        list("MSFT", 1, defaults("MSFT", "00400000", "00410000"));
        list("SPY", 2, defaults("SPY", "00500000"));
        list("SPY", 3, defaults("SPY", "00510000"));
    }

    /** Lists all the options or, if it throws, none. */
    public void list(String underlying, int group, List<Option> options) {
        if (!underlying.matches("[!-~]{1,8}") || group < 1 || options.isEmpty()) {
            throw new IllegalArgumentException(
                    "give an underlying of 1 to 8 characters, a group above 0, and at least one option");
        }
        if (!underlyingOfGroup.getOrDefault(group, underlying).equals(underlying)) {
            throw new IllegalArgumentException("group " + group + " belongs to " + underlyingOfGroup.get(group));
        }
        int before = rows.size();
        for (Option option : options) {
            Series series = new Series(rows.size() + 1, Series.Contract.of(option), underlying, group);
            if (byContract.putIfAbsent(series.contract(), series) != null) {
                List<Series> added = rows.subList(before, rows.size());
                added.forEach(row -> byContract.remove(row.contract()));
                added.clear();
                throw new IllegalArgumentException(option + " is already listed");
            }
            rows.add(series);
        }
        underlyingOfGroup.put(group, underlying);
        groups.computeIfAbsent(underlying, symbol -> new TreeSet<>()).add(group);
    }

    public List<Option> options() {
        return rows.stream().map(series -> series.contract().option()).toList();
    }

    public int index(Option option) {
        return index(listed(option));
    }

    void clear() {
        rows.clear();
        byContract.clear();
        groups.clear();
        underlyingOfGroup.clear();
    }

    void startDay(LocalDate today) {
        base = today.getDayOfMonth() * INDEXES_A_DAY;
    }

    int size() {
        return rows.size();
    }

    Series at(int position) {
        return rows.get(position - 1);
    }

    int index(Series series) {
        return base + series.position();
    }

    int lastIndex() {
        return rows.isEmpty() ? 0 : base + rows.size();
    }

    /** Returns the series with an index that a client has sent. */
    Series find(long index) throws BinaryReject {
        require(index >= 0, RejectCode.INVALID_VALUE, "negative series index");
        require(
                index > base && index <= base + INDEXES_A_DAY,
                RejectCode.INVALID_SERIES,
                "series index not in today's range");
        require(index <= lastIndex(), RejectCode.INVALID_SERIES_INDEX, "series index beyond the table");
        return at((int) index - base);
    }

    /** Returns how many rows a client has, from the last index that it states, or -1 if it wants none. */
    int rowsKnown(long lastIndex) throws BinaryReject {
        require(lastIndex >= -1, RejectCode.INVALID_SERIES, "series index not in today's range");
        return lastIndex <= 0 ? (int) lastIndex : find(lastIndex).position();
    }

    /** Returns the series of an option that a test names. */
    Series listed(Option option) {
        Series series = byContract.get(Series.Contract.of(option));
        if (series == null) {
            throw new IllegalArgumentException(option + " is not listed");
        }
        return series;
    }

    Set<String> underlyings() {
        return groups.keySet();
    }

    Set<Integer> groupsOf(String underlying) {
        return groups.getOrDefault(underlying, Set.of());
    }

    /** Makes default series. They expire in the last year that a symbol can name, and are thus valid on any date. */
    private static List<Option> defaults(String root, String... strikes) {
        return Stream.of(strikes)
                .flatMap(strike -> Stream.of("C" + strike, "P" + strike))
                .map(end -> (Option) Instrument.parse(root + "991218" + end))
                .toList();
    }
}
