package io.buttonwood.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.oms.Main;
import io.buttonwood.mock.MockExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the starter's own tests, which run in this module too, cannot see. */
class StarterTest {
    @Test
    void itsPomNamesThePresentVersionAndFlags() throws IOException {
        String ours = Files.readString(Path.of("../pom.xml"));
        String starters = Files.readString(Path.of("starter/pom.xml"));

        assertThat(element(starters, "buttonwood.version")).isEqualTo(element(ours, "version"));
        for (String flags : List.of("jvm.flags", "jvm.flags.recent")) {
            assertThat(element(starters, flags)).isEqualTo(element(ours, flags));
        }
    }

    @Test
    void itsMainHoldsAHundredMoreAfterEachRun(@TempDir Path directory) throws Exception {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream original = System.out;
        try (MockExchange exchange = MockExchange.start("fix44")) {
            exchange.fillAutomatically(true);
            Path file = Files.writeString(directory.resolve("mock.yaml"), """
                    journal: journal
                    sessions:
                      - {name: mock, dialect: fix44, senderCompId: CLIENT, targetCompId: MOCK, endpoints: "%s"}
                    """.formatted(exchange.endpoint()));
            System.setOut(new PrintStream(output, true, UTF_8));

            Main.main(new String[] {file.toString()});
            Main.main(new String[] {file.toString()});

            assertThat(exchange.violations()).isEmpty();
        } finally {
            System.setOut(original);
        }
        assertThat(output.toString(UTF_8).lines()).containsSubsequence("Holding 100 IBM", "Holding 200 IBM");
    }

    private static String element(String xml, String name) {
        Matcher first = Pattern.compile("<" + name + ">([^<]+)<").matcher(xml);
        assertThat(first.find()).as(name).isTrue();
        return first.group(1);
    }
}
