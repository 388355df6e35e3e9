package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestInputTest extends WithMock {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    [1]                                        | a line must be one JSON object, not "[1]"
                    {'type':'Cancel'} {}                       | " {}" follows it
                    {'type':'Cancel',}                         | not valid JSON
                    {'type':'NewOrder','price':1,'price':2}    | Duplicate field 'price'
                    {}                                         | type is required
                    {'type':'Order'}                           | type "Order" must be one of [Affirmation, Allocation, BulkQuote, Cancel, CancelReplace, ComplexOrder
                    {'type':'NewOrder','client_order_id':'A'}  | did you mean clientOrderId?
                    {'type':'Cancel','price':1}                | "price" is not a key of a Cancel
                    {'type':'NewOrder','colour':null}          | "colour" is not a key of a NewOrder
                    {'type':'NewOrder','quantity':'5'}         | quantity must be a number, not "5"
                    {'type':'NewOrder','quantity':1.5}         | quantity "1.5" must be a whole number
                    {'type':'NewOrder','quantity':1e999999999} | must be a whole number
                    {'type':'NewOrder','price':1e99999999999}  | 1e99999999999
                    {'type':'NewOrder','price':0.000000001}    | has more than eight decimals
                    {'type':'NewOrder','price':'1,5'}          | price "1,5" must be a decimal number
                    {'type':'NewOrder','clientOrderId':7}      | clientOrderId must be a string, not 7
                    {'type':'NewOrder','side':'UP'}            | side "UP" must be one of [BUY
                    {'type':'NewOrder','locateRequired':'Y'}   | locateRequired must be true or false
                    {'type':'NewOrder','instructions':'HELD'}  | instructions must be an array of strings
                    {'type':'NewOrder','instructions':[1]}     | instructions must be an array of strings
                    {'type':'NewOrder','tags':['1=2']}         | tags must be an object
                    {'type':'NewOrder','tags':{'1=2':'3'}}     | tags must be an object of tag numbers
                    """)
    void aBadRowIsNamedByLineKeyAndCause(String row, String cause) throws Exception {
        Run run = dryRun(order("A1"), row);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(2).contains("requests.jsonl, line 2: ", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void anyUnicodeEncodingAndLineEndingReadsTheSame(String charset) throws Exception {
        // In UTF-16 and UTF-32, one byte of U+010A is that of a line feed.
        String text = (order("A1") + "\r\n \t\r\n" + cancel("A1") + "\r{'é\u010A':1,'type':'Cancel'}\n\u001A")
                .replace('\'', '"');
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.write(directory.resolve("saved"), (mark + text).getBytes(charset));

            Run run = Run.of("send", "--config", config, "--dry-run", file);

            assertThat(run.err()).contains("line 4: \"é\u010A\" is not a key", "1 bad of 3 requests");
        }
    }

    @Test
    void aSeparateAccentAndTheCaseOfANameChangeNothing() throws Exception {
        Run run = send(order("A1", "'account':'cafe\u0301'")
                .replace("NewOrder", "NEWORDER")
                .replace("BUY", "buy"));

        assertThat(run.event("Accepted").get("account").textValue()).isEqualTo("caf\u00E9");
    }

    @Test
    void anEmptyFileIsPointedOut() throws Exception {
        Run run = send("");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("requests.jsonl holds no requests");
    }

    @Test
    void aCodePageIsNeverGuessed() throws Exception {
        Path file = Files.writeString(
                directory.resolve("saved"), order("A1", "'text':'café'").replace('\'', '"'), ISO_8859_1);

        Run run = Run.of("send", "--config", config, file);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 1", "(0xE9) is not valid UTF-8");
    }

    @Test
    void anEndlessLineCostsOnlyThatLine() throws Exception {
        Run run = dryRun("x".repeat(2 << 20), order("A1"));

        assertThat(run.err()).contains("line 1: the line is longer than 1 MiB", "1 bad of 2 requests");
    }
}
