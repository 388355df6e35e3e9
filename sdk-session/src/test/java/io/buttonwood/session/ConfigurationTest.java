package io.buttonwood.session;

import static io.buttonwood.support.Requests.IBM;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Price;
import io.buttonwood.session.spi.RateLimit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
    private static final String GOOD = """
            journal: ./journal
            sessions:
              - name: one   # caf\u00E9
                dialect: tiny
                endpoints: ["127.0.0.1:9001", "[::1]:9002"]
                senderCompId: 007
            """;

    @TempDir
    Path directory;

    private Configuration load(byte[] bytes) throws IOException {
        return Configuration.load(Files.write(directory.resolve("c.yaml"), bytes));
    }

    @Test
    void everyKeyIsRead() throws IOException {
        Configuration configuration = load((GOOD + """
                    reconnectMillis: 250
                    maxResendAgeMillis: 0
                    maxFrameBytes: 1024
                    maxMessagesPerSecond: 50
                    dayStart: 17:00
                    timeZone: Europe/London
                durability: sync
                maxQueueAgeMillis: 20
                """).getBytes(UTF_8));
        assertThat(configuration.journal()).isEqualTo(directory.resolve("journal"));
        assertThat(configuration.durability()).isEqualTo(Durability.SYNC);
        assertThat(configuration.maxQueueAge()).hasMillis(20);
        SessionConfig session = configuration.sessions().get(0);
        assertThat(session.dialect().login()).isEqualTo("007");
        assertThat(session.endpoints()).containsExactly(new Endpoint("127.0.0.1", 9001), new Endpoint("::1", 9002));
        assertThat(session.reconnectDelay()).hasMillis(250);
        assertThat(session.maxResendAge()).isZero();
        assertThat(session.maxFrameBytes()).isEqualTo(1024);
        assertThat(session.rateLimit()).isEqualTo(new RateLimit(50, Duration.ofSeconds(1)));
        assertThat(session.dayStart()).isEqualTo(LocalTime.of(17, 0));
        assertThat(session.timeZone()).isEqualTo(ZoneId.of("Europe/London"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void itIsReadHoweverItWasSaved(Charset charset, boolean mark) throws IOException {
        Configuration configuration = load(((mark ? "\uFEFF" : "") + GOOD.replace("\n", "\r\n\r\n")).getBytes(charset));
        assertThat(configuration.sessions()).singleElement().hasToString("one (tiny) at [127.0.0.1:9001, [::1]:9002]");
    }

    @Test
    void noBreakSpacesAreSpaces() throws IOException {
        assertThat(load(GOOD.replace(' ', '\u00A0').getBytes(UTF_8)).sessions()).hasSize(1);
    }

    @Test
    void aValueInAnUnknownCodePageIsNotGuessed() {
        assertThatThrownBy(() -> load(GOOD.replace("./journal", "./caf\u00E9").getBytes(ISO_8859_1)))
                .hasMessageEndingWith("line 1: journal has a character in an unknown encoding: save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            senderCompId:   | senderCompID:     | line 6: unknown key "senderCompID"; the nearest valid key is senderCompId
            sessions:       | session:          | line 2: unknown key "session"; the nearest valid key is sessions
            dialect:        | dialekt:          | line 4: unknown key "dialekt"; the nearest valid key is dialect
            tiny            | huge              | line 4: dialect: "huge" must be one of [tiny]
            senderCompId: 007 | # none          | line 3: senderCompId is required
            senderCompId: 007 | senderCompId:   | line 6: senderCompId must have one value
            senderCompId: 007 | name: two       | line 6: name is given twice
            senderCompId: 007 | reconnectMillis: 1.5 | line 6: reconnectMillis: "1.5" must be a whole number of up to nine digits
            senderCompId: 007 | timeZone: Mars  | line 6: timeZone: "Mars" must be a zone such as America/New_York
            senderCompId: 007 | passwordEnv: NO_SUCH_VARIABLE_HERE | line 6: passwordEnv: the environment variable NO_SUCH_VARIABLE_HERE is not set
            senderCompId: 007 | passwordEnv: hunter2 | line 6: passwordEnv: the environment variable that it names is not set
            127.0.0.1:9001  | 127.0.0.1         | line 5: endpoints: "127.0.0.1" must be host:port
            127.0.0.1:9001  | 127.0.0.1:70000   | line 5: endpoints: the port 70000 must be from 1 to 65535
            9002"]          | 9002"             | line 6: not valid YAML
            """)
    void aFaultIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> load(GOOD.replace(good, bad).getBytes(UTF_8)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("c.yaml, " + message);
    }

    @Test
    void routesRiskAndSchedulesAreRead() throws IOException {
        Configuration configuration = load((GOOD + """
        schedule: {start: 7:00, end: "20:00", timeZone: Asia/Tokyo, days: [mon, Tuesday], holidays: 2027-01-05}
    jmxName: desk
    routes:
      - {instruments: [IBM, BRK B], sessions: one}
      - {instruments: Options, sessions: [one], spreadLoad: true}
    risk:
      maxQuantity: 1000
      maxNotional: 100000.50
      maxOpenExposure: 5000000000
      maxPosition: 7
      maxPositions: {IBM: 9}
      priceBandPercent: 2.5
      priceBandMinimum: 0.05
      restricted: [GE]
      maxIdenticalOrders: 3
      identicalOrderWindowMillis: 250
      bondPar: 5000
      referencePrices: {IBM: 182.5}
    """).getBytes(UTF_8));

        assertThat(configuration.jmxName()).isEqualTo("desk");
        assertThat(configuration.routes())
                .map(route -> route + " " + route.spreadsLoad())
                .containsExactly("[BRK.B, IBM] to [one] false", "options to [one] true");
        assertThat(configuration.riskLimits())
                .hasToString(
                        "RiskLimits{maxQuantity=1000, maxNotional=100000.50, maxOpenExposure=5000000000, maxPosition=7,"
                                + " maxPositions={IBM=9}, priceBandPercent=2.5, priceBandMinimum=0.05, restricted=[GE], maxIdenticalOrders=3 in 250 ms, bondPar=5000}");
        assertThat(configuration.referencePrices()).isEqualTo(Map.of(IBM, Price.of("182.5")));
        assertThat(Stream.of(
                        "2027-01-03T21:59:59Z",
                        "2027-01-03T22:00:00Z",
                        "2027-01-05T01:00:00Z",
                        "2027-01-06T01:00:00Z",
                        "2027-01-12T01:00:00Z"))
                .map(time -> configuration.sessions().get(0).schedule().includes(Instant.parse(time)))
                .containsExactly(false, true, false, false, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    risk: {maxQty: 5}                 | unknown key "maxQty"; the nearest valid key is maxQuantity
    risk: {maxNotional: '1,250'}      | maxNotional: "1,250" must be a plain number
    risk: {maxQuantity: 1.000}        | maxQuantity: "1.000" must be a whole number
    risk: {priceBandPercent: 101}     | priceBandPercent must be from 0 to 100
    risk: {priceBandMinimum: 1}       | priceBandMinimum: has no effect without priceBandPercent
    risk: {restricted: [ibm]}         | restricted: "ibm" must be a symbol in capitals
    risk: {referencePrices: {IBM: 1,250.00}} | 250.00 must have one value. If it is the end of a number, take out the comma
    routes: [{instruments: stocks, sessions: one}] | instruments must be equities, options, bonds or a list of symbols
    routes: [{instruments: bonds, sessions: two}]  | sessions: "two" is not one of [one]
    routes: [{instruments: bonds}]    | sessions is required
    `    schedule: {start: 9:30}`     | end is required
    `    schedule: {start: 9:30, end: 16:00, days: Mo}` | days: "Mo" must be a day
    """)
    void aFaultInALaterSectionIsNamedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> load((GOOD + line).getBytes(UTF_8)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("c.yaml, line 7: " + message);
    }

    @Test
    void aMissingOrEmptyFileIsNamed() {
        assertThatThrownBy(() -> Configuration.load(directory.resolve("none.yaml")))
                .hasMessageEndingWith("none.yaml: there is no such file");
        assertThatThrownBy(() -> load(new byte[0])).hasMessageEndingWith("the file is empty");
    }

    @Test
    void aBuilderSaysWhatItLacks() {
        Router.Builder builder = Router.builder();
        assertThatThrownBy(builder::build).hasMessage("a router needs a journal");
        assertThatThrownBy(builder.journal(new InMemoryJournal())::build).hasMessage("a router needs a session");
        builder.session(TinyHarness.session("one", "127.0.0.1:1")).session(TinyHarness.session("one", "127.0.0.1:1"));
        assertThatThrownBy(builder::build).hasMessage("session \"one\": the name is used twice");
    }
}
