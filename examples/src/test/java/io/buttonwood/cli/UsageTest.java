package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sen                             | buttonwood send
            jounral                         | did you mean `buttonwood journal`?
            positions j                     | did you mean `buttonwood journal positions`?
            journal j                       | The commands are orders, order, messages, positions
            journal messages j --form 9:30  | did you mean `--from`?
            journal orders j -json          | did you mean `--json`?
            send --confg=c -                | did you mean `--config`?
            journal orders j A1             | unexpected argument "A1"
            demo --journal .                | already exists
            send -                          | --config
            send --config c --timeout 0 -   | must be seconds above zero
            send --config absent.yaml -     | there is no such file
            journal                         | orders
            journal orders j --json --csv   | not both
            mock --dialect fix50            | speaks fix42, fix44
            mock --port 70000               | must be from 0 to 65535
            """)
    void badUsageExitsWithTwoAndSaysWhy(String command, String advice) throws Exception {
        Run run = Run.of(Pattern.compile(" ").splitAsStream(command).toArray());

        run.assertRefusedWithNoOutput();
        assertThat(run.err()).startsWith("buttonwood: ").contains(advice).doesNotContain("\tat ");
    }

    @Test
    void helpGoesToStandardOutput() throws Exception {
        Run run = Run.of("--help");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("demo", "mock", "send", "journal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "demo",
                "mock",
                "journal",
                "journal orders",
                "journal order",
                "journal messages",
                "journal positions"
            })
    void helpFitsEightyColumnsAndHasExamplesOfItsOwn(String command) throws Exception {
        Run run = Run.of(Pattern.compile(" ").splitAsStream("help " + command).toArray());
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
        assertThat(run.out()).contains("Examples:\n  buttonwood " + command);
    }
}
