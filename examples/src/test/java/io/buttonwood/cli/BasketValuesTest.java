package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One cell at a time. The first two columns are the file's separator, and a number in another cell of it. */
class BasketValuesTest extends WithBasket {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,   |      | quantity       | 100.00                     | 100
            ,   |      | quantity       | 1,000                      | 1000
            ,   |      | quantity       | 1.2E+3                     | 1200
            ;   | 1.5  | quantity       | 1,000                      | 1000
            ;   |      | quantity       | 1.250.000                  | 1250000
            ;   |      | quantity       | 1'250                      | 1250
            ,   |      | price          | $182.50                    | 182.50
            ,   |      | price          | 182.50 USD                 | 182.50
            ,   |      | price          | $ 1,250.00                 | 1250.00
            ,   |      | price          | 1.250                      | 1.25
            ,   |      | price          | .5                         | 0.50
            ,   |      | price          | 1.825e2                    | 182.50
            ,   |      | price          | 1234567890.12345678        | 1234567890.12345678
            ;   |      | price          | 182,50                     | 182.50
            ;   |      | price          | 0,125                      | 0.125
            ;   |      | price          | 1,2500                     | 1.25
            ;   |      | price          | 1,25E+03                   | 1250.00
            tab |      | price          | 1 250,5                    | 1250.50
            tab | 1.5  | price          | 1.125                      | 1.125
            ,   |      | pegOffset      | (1.20)                     | -1.20
            ,   |      | pegOffset      | ($1.20)                    | -1.20
            ,   |      | pegOffset      | −$1.20                     | -1.20
            ,   |      | expireDate     | 15/01/2027                 | 2027-01-15
            ,   |      | expireDate     | 1/15/2027 0:00             | 2027-01-15
            ,   |      | expireDate     | 02.02.2027                 | 2027-02-02
            ,   |      | expireDate     | 2027/02/01                 | 2027-02-01
            ,   |      | expireDate     | 20270201                   | 2027-02-01
            ,   |      | expireDate     | 1-FEB-2027                 | 2027-02-01
            ,   |      | expireDate     | February 1, 2027           | 2027-02-01
            ,   |      | expireTime     | 2027-01-15 16:00 -05:00    | 2027-01-15T21:00:00Z
            ,   |      | locateRequired | FALSE                      | false
            ,   |      | locateRequired | Yes                        | true
            ,   |      | timeInForce    | Good till cancel           | GOOD_TILL_CANCEL
            ,   |      | instructions   | Not Held                   | [NOT_HELD]
            ,   |      | instructions   | not_held all_or_none       | [NOT_HELD,ALL_OR_NONE]
            ,   |      | instrument     | msft  270115c00400000      | MSFT270115C00400000
            ,   |      | instrument     | brk-b                      | BRK-B
            ,   |      | account        | ="007"                     | "007"
            ,   |      | account        | Total Return               | "Total Return"
            ,   |      | clientOrderId  | 12e3                       | "12e3"
            """)
    void aCellHasOneReading(String separator, @Nullable String other, String column, String cell, String value)
            throws Exception {
        Run run = show(basket(separator, other, column, cell));

        assertThat(run.out().replace('\n', ' ')).as(run.err()).contains(" " + column + "=" + value + " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,   |      | price         | 1,250            | could be 1250 or 1.25: write 1250 or 1.2500
            ;   | 1,5  | price         | 1,250            | could be 1250 or 1.25: write 1250 or 1,2500
            ;   | 1,5  | price         | 1.250            | could be 1250 or 1.25
            ;   |      | price         | 1.250            | could be 1250 or 1.25
            tab |      | price         | $1.250           | could be 1250 or 1.25
            ,   |      | quantity      | 1.000            | could be 1000 or 1: write it with no point or comma
            ;   |      | quantity      | 1,000            | could be 1000 or 1
            ;   | 1,5  | quantity      | 1,000            | could be 1000 or 1
            ,   |      | quantity      | 1,00             | is written for a decimal comma, in a file that commas separate
            ;   | 1.5  | price         | 1,25             | is written for a decimal comma, in a file whose other numbers
            ,   |      | quantity      | 100.5            | must be a whole number
            ,   |      | quantity      | $5,000           | is an amount of money
            ,   |      | quantity      | 5k               | must be a whole number
            ,   |      | quantity      | 1.23457E+11      | is a spreadsheet's short form
            ,   |      | price         | €182.50          | must be a decimal number
            ,   |      | price         | 2.5%             | must be a decimal number
            ,   |      | price         | 99'160           | must be a decimal number
            ,   |      | price         | 12,34.5          | must be a decimal number
            ,   |      | price         | -(1.20)          | must be a decimal number
            ,   |      | price         | 1E-9             | has more than eight decimals
            ,   |      | price         | #DIV/0!          | is a spreadsheet's error
            ,   |      | userRef       | 1.2E+3           | is a spreadsheet's short form
            ,   |      | clientOrderId | 1.23E+11         | is a spreadsheet's short form
            ;   |      | tags.5001     | 1,23E+11         | is a spreadsheet's short form
            ,   |      | account       | #REF!            | is a spreadsheet's error
            ,   |      | account       | '007             | starts as a spreadsheet's formula or text mark does
            ,   |      | expireDate    | 01/02/2027       | could be 2027-01-02 or 2027-02-01
            ,   |      | expireDate    | 15/01/27         | must be a day that exists, with a year of four digits
            ,   |      | expireDate    | 2027-02-30       | must be a day that exists
            ,   |      | expireDate    | 46402            | is a spreadsheet's count of days
            ,   |      | expireTime    | 2027-01-15 16:00 | must be a time with its offset
            ,   |      | instrument    | TpC              | may be TPC, or a preferred stock
            ,   |      | instrument    | nan              | may stand for no value
            ,   |      | instrument    | maß              | must be a symbol
            ,   |      | instructions  | NOT_HELD; AON    | has "AON", which must be one of [NOT_HELD
            ,   |      | tags          | 5001=X           | must be JSON such as
            """)
    void aDoubtfulCellIsAnError(String separator, @Nullable String other, String column, String cell, String cause)
            throws Exception {
        Run run = show(basket(separator, other, column, cell));

        run.assertRefusedWithNoOutput();
        assertThat(run.err()).contains("line 2: column 3, " + column + " \"" + cell + "\" " + cause);
    }

    private static String basket(String separator, @Nullable String other, String column, String cell) {
        String between = separator.equals("tab") ? "\t" : separator;
        return String.join(between, "side", "stopPrice", column) + "\n"
                + String.join(between, "BUY", other == null ? "" : other, '"' + cell.replace("\"", "\"\"") + '"');
    }
}
