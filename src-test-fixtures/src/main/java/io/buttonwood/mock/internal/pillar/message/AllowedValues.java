package io.buttonwood.mock.internal.pillar.message;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.invalid;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.market.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The values that each kind of request may have on each market. A wrong one gets an application-level reject. */
public final class AllowedValues {
    /** A row has tags, a pattern, and its markets unless it holds on all. A value may match any row of its tag. */
    private static final String COMMON = """
        1,526 TEXT{1,16}
        11,41,548,9451,20046 TEXT{1,20}
        50,20025 TEXT{1,32}
        58 TEXT{1,80}
        115,116,9449,20014,20022,20026 TEXT{1,4}
        386 1
        7928 [0TNOC]
        20013 [01]
        """;

    private static final String EQUITY = COMMON + """
        18 [fMNy]
        18 [dRP] XASE XCIS ARCX XCHI
        18 L XNYS
        37 [1-57-9]|1[012]
        38 [0-9]{1,9}
        40 [127P]
        54 [1256]
        54 [89A] XCHI
        57 RET XNYS XASE XCIS ARCX
        59 [0237]
        63 [01] XCHI
        109,9453,20012 TEXT{1,4} XCHI
        110,111 [0-9]{1,5}
        114 N
        126,168,849,20049,20050,20051 .+ XNYS
        128 TEXT{1,5}
        336 [12456]
        336 3 XASE XCIS ARCX XCHI
        528 [APR]
        528 Q XCHI
        5700 TEXT{1,4}
        7928 D
        9202 T XCHI
        9303 [NR8A]
        9303 [DS123] XASE XCIS ARCX XCHI
        9303 E XNYS
        9416 [A2]
        9416 [478I] XNYS
        9416 [89D] XASE
        9416 [57] XCIS
        9416 [89] ARCX
        9416 8 XCHI
        9448 [0-9]{1,4} XCHI
        9478 Q XASE XCIS ARCX XCHI
        20001 0
        20001,20003 1 XASE XCIS ARCX XCHI
        20002 [012]
        20003 [03]
        20011 [YN] XCHI
        20047 [01] XNYS
        20048 [0-3] XNYS
        20052 1
        20052 [23] XCIS
        """;

    private static final String OPTION = COMMON + """
        32,38,623 [0-9]{1,6}
        37,9483,30002 [0-9]{1,20}
        54,624 [12]
        57,110 NEVER
        77,564 [OC]
        128 TEXT{1,5} AMXO
        200 [0-9]{6}
        201 [01]
        204 [0-48]
        205 [0-9]{2}
        336 2
        439,440 [1-9][0-9]{0,4}
        608 O[CP]
        654 [0-9]{1,10}
        9448,20024 [0-9]{1,4}
        20027 [123]
        20041 TEXT{1,20} AMXO
        """;

    private static final String SINGLE = OPTION + """
        18 f
        40 [1-4]
        59 [0-3]
        59 5 AMXO
        111 [1-9][0-9]{0,5}
        167 OPT
        9303 [NR]
        9416 8
        9416 N ARCO
        20001 [04-8] AMXO
        20002 [01]
        20003 [034]
        """;

    private static final String COMPLEX = OPTION + """
        40 2
        59 [0135]
        167 MLEG
        9303,9416 C
        20003 0
        """;

    private static final String CROSS = OPTION + """
        40 2
        40 9 AMXO
        59 3
        203 [EC]
        552 2
        9202 [CQ]
        9202 [PS] AMXO
        20015 [0-9]{1,2}|100 AMXO
        """;

    private static final String OUTCRY = OPTION + """
        40 [12]
        59 0
        277 [eimps]
        7928 D
        7929 [0-9A-Za-z]{1,4}
        20023 TEXT{1,12}
        20032,20035 [YN]
        20039 [1-9][0-9]{0,8}
        20040 [0-9]{1,10}
        """;

    private record Row(Pattern pattern, List<String> markets) {
        boolean allows(String value, Mic market) {
            return (markets.isEmpty() || markets.contains(market.name()))
                    && pattern.matcher(value).matches();
        }
    }

    private static final Map<RequestType, Map<Integer, List<Row>>> TABLES = new ConcurrentHashMap<>();

    private AllowedValues() {}

    public static void check(RequestType type, FixMessage message, Mic market) throws Refusal {
        Map<Integer, List<Row>> table = TABLES.computeIfAbsent(type, any -> parse(rowsOf(type)));
        for (FixMessage.Entry entry : message.entries()) {
            List<Row> rows = table.get(entry.tag());
            if (rows != null && rows.stream().noneMatch(row -> row.allows(entry.value(), market))) {
                throw invalid(entry.tag(), "cannot be " + entry.value() + " on " + market);
            }
        }
    }

    private static String rowsOf(RequestType type) {
        return switch (type) {
            case EQUITY_ORDER, EQUITY_REPLACE, EQUITY_CANCEL -> EQUITY;
            case ORDER, REPLACE, CANCEL, BULK_CANCEL -> SINGLE;
            case CLEAR_THE_BOOK -> SINGLE + "9416 B";
            case COMPLEX_ORDER, COMPLEX_REPLACE -> COMPLEX;
            case CROSS -> CROSS + "167 OPT\n40 1 AMXO";
            case COMPLEX_CROSS -> CROSS + "167 MLEG";
            case OUTCRY_ORDER, OUTCRY_REPLACE -> OUTCRY + "167 OPT\n9202 9";
            case OUTCRY_COMPLEX_ORDER, OUTCRY_COMPLEX_REPLACE -> OUTCRY + "167 MLEG\n9202 NEVER";
            case TRADE -> OUTCRY + "39 T";
            case FLEX_PRICE -> OUTCRY + "39 U";
            case ALLOCATION -> OUTCRY + "39 K";
        };
    }

    private static Map<Integer, List<Row>> parse(String rows) {
        Map<Integer, List<Row>> table = new HashMap<>();
        for (String line : rows.lines().toList()) {
            List<String> words = List.of(line.split(" ", -1));
            String pattern =
                    words.get(1).replace("TEXT", "[ -~&&[^,;|@<>&'\"]]").replace("NEVER", "(?!)");
            Row row = new Row(Pattern.compile(pattern), words.subList(2, words.size()));
            for (String tag : words.get(0).split(",", -1)) {
                table.computeIfAbsent(Integer.parseInt(tag), any -> new ArrayList<>())
                        .add(row);
            }
        }
        return table;
    }
}
