package io.buttonwood.cli.send;

import io.buttonwood.cli.terminal.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A basket's row of column names, which also tells its separator. The columns are those it knows, by index. */
record Header(Cells cells, char separator, NavigableMap<Integer, Column> columns) {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\\p{Punct}&&[^\"]])\"?");
    private static final int LONGEST_TITLE_LINES = 100;

    /** Returns the first certain header, or else the likeliest so that its faults can be reported, or else null. */
    static @Nullable Header find(List<Lines.Line> lines) {
        String separators = SEPARATORS;
        Header likeliest = null;
        for (int i = 0; i < Math.min(lines.size(), LONGEST_TITLE_LINES + 1); i++) {
            Matcher declared = DECLARED.matcher(lines.get(i).text());
            if (declared.lookingAt()) {
                separators = declared.group(1) + SEPARATORS;
            }
            Header header = lines.get(i).isComment() ? null : at(lines, i, separators);
            if (header != null && header.isCertain()) {
                return header;
            }
            likeliest = better(likeliest, header);
        }
        return likeliest;
    }

    /** Returns whether most cells name columns. One is not enough, as a title such as "Account,X1" may name one. */
    boolean isCertain() {
        return 2 * columns.size() > cells.filled().size() && (columns.size() > 1 || columns.containsValue(Column.TYPE));
    }

    /** Returns the number of cells, without the empty ones that a spreadsheet leaves at the end. */
    int width() {
        return columns.lastKey() + 1;
    }

    List<String> faults() {
        List<String> faults = new ArrayList<>();
        Map<Column, Integer> seen = new HashMap<>();
        for (int i = 0; i < cells.values().size(); i++) {
            String where = "column " + (i + 1) + ", " + Excerpt.of(cells.get(i));
            Column column = columns.get(i);
            Integer earlier = column == null ? null : seen.putIfAbsent(column, i);
            if (column != null && earlier != null) {
                faults.add(where + " repeats column " + (earlier + 1) + ", " + column.name() + ": delete one");
            } else if (column == null && !cells.get(i).isEmpty()) {
                faults.add(where + " is unknown: rename or delete it. The nearest valid name is "
                        + Column.nearest(cells.get(i)));
            }
        }
        return faults;
    }

    private static @Nullable Header at(List<Lines.Line> lines, int start, String separators) {
        Header best = null;
        for (int s = 0; s < separators.length(); s++) {
            Cells cells = Cells.read(lines, start, separators.charAt(s));
            NavigableMap<Integer, Column> columns = new TreeMap<>();
            for (int i = 0; cells != null && i < cells.values().size(); i++) {
                Column column = Column.named(cells.get(i));
                if (column != null) {
                    columns.put(i, column);
                }
            }
            if (cells != null && !columns.isEmpty()) {
                best = better(best, new Header(cells, separators.charAt(s), columns));
            }
        }
        return best;
    }

    private static @Nullable Header better(@Nullable Header first, @Nullable Header second) {
        return first == null || (second != null && second.columns.size() > first.columns.size()) ? second : first;
    }
}
