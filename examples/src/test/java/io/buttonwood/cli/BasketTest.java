package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A basket as a whole: its encoding, header and rows. */
class BasketTest extends WithBasket {
    private static final String HEADER = "clientOrderId,instrument,side,quantity,price,account\n";
    private static final String FIRST = "a1,IBM,BUY,100,182.50,007\n";
    private static final String CLEAN = HEADER + FIRST + "A2,BRK.B,SELL,1500,412.07,\n";
    private static final String UNDERSTOOD = """
            {"type":"NewOrder","clientOrderId":"a1","instrument":"IBM","side":"BUY","quantity":100,"price":"182.50","account":"007"}
            {"type":"NewOrder","clientOrderId":"A2","instrument":"BRK.B","side":"SELL","quantity":1500,"price":"412.07"}
            """;

    @Test
    void aBasketReachesTheVenueExactly() throws Exception {
        Path basket = saved("""
                Type;Client Order ID;Original Client Order ID;Instrument;Side;Quantity;Price;Instructions;Tag 5001
                ;A1;;ibm;buy;1 500;1.182,50;not held, all or none;"a;b"
                ;A2;;ko;sell;100,00;60,25;NOT_HELD;
                cancel replace;A3;A2;;;200;;[];
                """);

        Run run = Run.of("send", "--config", config, "--json", basket);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(mock.order("A1").orElseThrow().fields())
                .containsAllEntriesOf(Map.of("55", "IBM", "54", "1", "38", "1500", "18", "1 G", "5001", "a;b"));
        assertThat(run.events("Accepted").get(0).get("price").textValue()).isEqualTo("1182.50");
        assertThat(mock.order("A2").orElseThrow().fields())
                .containsEntry("38", "200")
                .doesNotContainKey("18");
    }

    @Test
    void everyBadRowIsReportedAndNothingIsSent() throws Exception {
        Path basket = saved(
                HEADER + FIRST + "\n" + FIRST + "A3,\"IBM,BUY,1,1,\nA4,IBM,UP,1,1,\nA5,IBM,BUY,1,,\nA6,KO,BUY,1,1,");

        Run run = Run.of("send", "--config", config, basket);

        run.assertRefusedWithNoOutput();
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("line 4: ", "\"a1\" is already used"),
                        line -> assertThat(line).contains("line 5: the quotes do not pair"),
                        line -> assertThat(line).contains("line 6: column 3, side \"UP\" must be one of [BUY"),
                        line -> assertThat(line).contains("line 7: ", "is required"),
                        line -> assertThat(line).contains("nothing was sent: 4 bad of 6 requests"));
        assertThat(mock.received()).isEmpty();
    }

    static Stream<Arguments> savedForms() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                form("clean", CLEAN, "UTF-8"),
                form("a mark and CRLF", "\uFEFF" + CLEAN.replace("\n", "\r\n"), "UTF-8"),
                form("CR, and no last one", CLEAN.strip().replace('\n', '\r'), "UTF-8"),
                form("Excel's Unicode text", "\uFEFF" + CLEAN.replace(',', '\t'), "UTF-16LE"),
                form("no mark, and a Chinese title", "一月订单\n" + CLEAN, "UTF-16LE"),
                form("no mark, big-endian", "Заявки\n" + CLEAN, "UTF-16BE"),
                form(
                        "a code page in title and comment",
                        "Société – 5 €\n" + CLEAN + "# café, \"noir\n",
                        "windows-1252"),
                form(
                        "a code page's no-break space",
                        CLEAN.replace("1500", "1\u00A0500").replace("IBM", "IBM\u00A0"),
                        "windows-1252"),
                form("decimal commas", "sep=;\n" + semicolons.replace("2.", "2,"), "UTF-8"),
                form("a declared separator", "sep=^\n" + CLEAN.replace(',', '^'), "UTF-8"),
                form("a title", "\"Monday\" basket\nAccount,X1,,,,\n,,,,,\n{draft}\n" + CLEAN, "UTF-8"),
                form("empty rows and columns", CLEAN.replace("\n", ",,\n \u00A0\n,,,,,,,\n"), "UTF-8"),
                form("an empty first column", CLEAN.replaceAll("(?m)^", ","), "UTF-8"),
                form(
                        "a separator after each row",
                        HEADER + CLEAN.substring(HEADER.length()).replace("\n", ",\n"),
                        "UTF-8"),
                form(
                        "words",
                        CLEAN.replace(HEADER, "\"Client\nOrder ID\",INSTRUMENT,Side ,quantity,_price,Account\n"),
                        "UTF-8"),
                form("case", CLEAN.replace("IBM,BUY", "ibm,Buy").replace("BRK.B", "Brk b"), "UTF-8"),
                form("spaces", CLEAN.replace(",", "\u00A0, \u200B"), "UTF-8"),
                form("quotes", CLEAN.replaceAll("[^,\n]+", " \"$0 \" "), "UTF-8"),
                form("a code fence", "```csv\n" + CLEAN + "```\n", "UTF-8"),
                form("JSON lines", "# Société\n" + UNDERSTOOD, "windows-1252"),
                form(
                        "JSON lines from a page",
                        UNDERSTOOD.replace(",", ",\u00A0").replace("BRK.B", "BRK\u00A0B"),
                        "UTF-8"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedForms")
    void howeverItIsSavedItReadsTheSame(String name, byte[] bytes) throws Exception {
        Run run = check(saved(bytes));

        assertThat(run.out()).as("%s: %s", name, run.err()).isEqualTo(UNDERSTOOD);
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Total,,,1600,,                  | column 1, clientOrderId "Total" marks a row of totals
            ,IBM Total,BUY,100,182.50,      | column 2, instrument "IBM Total" marks a row of totals
            ,,,1600,594.57,                 | instrument is required
            A3,IBM,BUY,1,000,182.50,X       | column 7, "X" is beyond the last name, as the row has 7 cells and the header 6
            A3,IBM,BUY,10,182.50,Smith, J,  | column 7, "J" is beyond the last name
            A3,IBM,BUY,1,000,182.50,        | column 4, quantity may be "1,000" cut in two
            A3,A,1,BUY,10,182.50,           | the row has 7 cells and the header 6
            A3,IBM,BUY,100,18               | the row has 5 cells and the header 6
            `#A3,IBM,BUY,100,182.50,`       | "#A3" may start a comment or a request
            `#N/A,IBM,BUY,100,182.50,`      | "#N/A" is a spreadsheet's error
            clientOrderId,instrument,side,quantity,price,account | repeats the header
            """)
    void aRowThatIsNoOrderIsAnError(String row, String cause) throws Exception {
        Run run = check(saved(CLEAN + row));

        run.assertRefusedWithNoOutput();
        assertThat(run.err()).hasLineCount(2).contains("line 4: ", cause);
    }

    @ParameterizedTest
    @CsvSource({"182.00, 250", "182.50, 1.25", "182, 12345", "182, X1"})
    void anAccountOfDigitsIsTakenWhereItCannotBeHalfOfAPrice(String price, String account) throws Exception {
        Run run = check(saved("instrument,side,quantity,price,account\nIBM,SELL,100," + price + "," + account));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("\"account\":\"" + account + "\"", "\"quantity\":100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            instrument,side,quantity,price,account/IBM,BUY,5,182,50,  | or column 4, price may be "182,50" cut in two
            instrument,side,quantity,price,account/IBM,SELL,100,1,250.00 | column 4, price may be "1,250.00" cut in two, with the last
            instrument,side,quantity,price,account/IBM,SELL,100,1,250 | column 4, price may be "1,250" cut in two, with the last
            instrument,side,quantity,price,userRef/IBM,SELL,5,1,250.00 | column 4, price may be "1,250.00" cut in two, with the last
            instrument,side,quantity,price,account/IBM,SELL,1,500,182.50 | column 3, quantity may be "1,500" cut in two, with the last
            instrument,side,text,account/IBM,BUY,one, two,            | line 2: column 3, text may be "one,two" cut in two
            instrument,side,text,account/IBM,BUY,"x,/KO,BUY,y",       | line 2: column 3, text "x,\\x0aKO,BUY,y" runs over
            instrument,,side/IBM,5,BUY                                | line 2: column 2, "5" is under no name
            KO,sell/instrument,side                                   | line 1: this looks like a request, and is above
            instrument,side,quantity,prise                            | line 1: column 4, "prise" is unknown
            instrument,side,quantity,prise                            | nearest valid name is price
            Symbol,Side,Qty,Px                                        | nearest valid name is instrument
            instrument,side,Quantity ($)                              | nearest valid name is quantity
            instrument,side,legs.2.sid                                | nearest valid name is legs.2.side
            instrument,side,Stop Price,stop_price                     | column 4, "stop_price" repeats column 3, stopPrice
            type,instrument/limit,IBM                                 | name the column orderType
            type,originalClientOrderId,price/Cancel,A1,5              | column 3, price "5" is not a field of a Cancel
            originalClientOrderId,price/A1,5                          | is not a field of a NewOrder
            tags,tags.1,side/{},X,BUY                                 | is given beside the column tags
            IBM,BUY,100,182.50                                        | no line is a basket's header
            [/{/"type":"KillSwitch"/}/]                               | is a JSON array
            """)
    void aBadHeaderOrLayoutIsNamed(String lines, String cause) throws Exception {
        Run run = check(saved(lines.replace('/', '\n')));

        run.assertRefusedWithNoOutput();
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aCodePageInAValueIsNeverGuessed() throws Exception {
        Run run = check(saved(CLEAN.replace("007", "café").getBytes(ISO_8859_1)));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 2: column 6, account \"caf\\xe9\" has a byte of an unknown code page");
    }

    @Test
    void aWorkbookIsRefusedByName() throws Exception {
        Run run = check(saved("PK\3\4\24"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("save the sheet as CSV");
    }

    @Test
    void aDryRunTakesAPipedBasketAndShowsWhatItSkipped() throws Exception {
        Run run = Run.start("send", "--config", config, "--dry-run", "-")
                .type("Monday", HEADER + FIRST)
                .finish();

        assertThat(run.out()).isEqualTo("""
                line 3: NewOrder clientOrderId="a1" instrument=IBM side=BUY quantity=100 price=182.50 account="007"
                1 request checked, and nothing was sent
                """);
        assertThat(run.err()).contains("standard input, line 1: skipped above the header: \"Monday\"");
    }

    @Test
    void aPipedBasketIsRefusedByName() throws Exception {
        Run run = live().type("sep=,", CLEAN, order("A9")).finish();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("standard input holds a CSV basket");
        assertThat(mock.orders()).isEmpty();
    }

    @Test
    void theManualsBasketIsAccepted() throws Exception {
        Run run = Run.of("send", "--config", config, "--json", saved(Jvm.block("docs/operations/baskets.md", "csv")));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.events("Accepted")).hasSize(2);
    }

    @Test
    void theHelpFitsEightyColumnsAndItsExamplesWork() throws Exception {
        List<String> help = Run.of("send", "--help").out().lines().toList();
        String basket =
                help.stream().filter(line -> line.matches("  \\w+(,[\\w.]+)+")).collect(Collectors.joining("\n"));
        String json = help.stream().filter(line -> line.startsWith("  {")).collect(Collectors.joining("\n"));

        assertThat(help).allMatch(line -> line.length() <= 80);
        assertThat(Run.of("send", "--config", config, saved(basket)).out()).contains("Accepted");
        assertThat(send(json).eventNames()).contains("Cancelled");
    }

    private static Arguments form(String name, String text, String charset) {
        return Arguments.of(name, text.getBytes(Charset.forName(charset)));
    }
}
