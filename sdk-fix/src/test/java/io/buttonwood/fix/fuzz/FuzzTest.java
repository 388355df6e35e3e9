package io.buttonwood.fix.fuzz;

import static io.buttonwood.support.Requests.order;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.buttonwood.api.Execution;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.codec.MessageView;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.Fuzzing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each try runs every script. {@code -Dfuzz.rounds=N} runs each N times a try, with the same seeds. */
class FuzzTest {
    private static final Set<String> HEADER = Set.of("35", "34", "49", "56");
    private static final Set<String> NOT_NEEDED_BY_A_FILL = Set.of(
            "1", "6", "14", "30", "38", "44", "52", "55", "58", "59", "60", "65", "76", "99", "111", "151", "200",
            "202", "205", "541", "851", "9730", "20010");

    private static final Map<FuzzScript, List<String>> EXPECTED_FILLS = new HashMap<>();

    /** One run of a script with mutated messages. */
    private interface Trial {
        void run(ScriptRun run, FixMutator mutator);
    }

    /** A router, and all that it has been sent. */
    private static final class ScriptRun {
        final FuzzScript script;
        final FixHarness fix;
        final List<String> received = new ArrayList<>();
        int number = 2;

        ScriptRun(FuzzScript script) {
            this.script = script;
            this.fix = new FixHarness(script.dialect(), script.beginString()).open();
            fix.receive(1, "35=A|98=0|108=30");
        }

        String nextBody(String message) {
            return FixHarness.body(number++, message);
        }

        byte[] frame(String body) {
            return Frames.fix(script.beginString(), body);
        }

        void receive(byte[] bytes) {
            received.add(new String(bytes, ISO_8859_1));
            fix.receive(bytes);
        }

        /** Plays the script. Every request must be sent, so the change must keep each message's meaning. */
        ScriptRun play(UnaryOperator<String> change) {
            for (Object step : script.steps()) {
                if (step instanceof Request request) {
                    fix.send(request);
                } else {
                    receive(frame(change.apply(nextBody((String) step))));
                }
            }
            return this;
        }

        List<String> fills() {
            return fix.all(Fill.class).stream()
                    .map(fill -> fill.execId() + " " + fill.lastQuantity() + " at " + Price.format(fill.lastPrice()))
                    .toList();
        }
    }

    static List<FuzzScript> scripts() {
        return FuzzScripts.ALL;
    }

    private static List<String> expectedFills(FuzzScript script) {
        return EXPECTED_FILLS.computeIfAbsent(
                script, unused -> new ScriptRun(script).play(body -> body).fills());
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void theScriptPlaysThroughWithoutMutation(FuzzScript script) {
        ScriptRun run = new ScriptRun(script).play(body -> body);
        assertThat(run.fills()).hasSizeGreaterThan(1);
        assertThat(run.fix.router.isLoggedOn("broker")).isTrue();
        FixInvariants.check(run.fix, script);
    }

    @ParameterizedTest
    @ValueSource(strings = {"17=2|150=F|39=1", "17=2|19=1|150=G|39=1"})
    void aQuantityThatWouldOverflowTheOrdersTotalPutsItInDoubt(String trade) {
        FixHarness fix = new FixHarness(PlainFix.fix44()).loggedOn();
        fix.send(order("A1"));
        fix.receive(2, FixHarness.fill("A1", 1, 40));
        fix.receive(3, "35=8|11=A1|32=9223372036854775807|31=10|" + trade);

        assertThat(fix.takeEvents()).containsExactly("Fill A1", "InDoubt A1");
        assertThat(fix.orderOf("A1").cumQuantity()).isEqualTo(40);
    }

    @Test
    void anOpenQuantityThatWouldOverflowIsLeftOut() {
        FixHarness fix = new FixHarness(PlainFix.fix44()).loggedOn();
        fix.receive(2, FixHarness.fill("Z", 1, 40) + "|151=9223372036854775807");

        assertThat(List.of(fix.orderOf("Z").quantity(), fix.orderOf("Z").cumQuantity()))
                .containsExactly(40L, 40L);
    }

    @Test
    void aSpreadWhoseNetPriceWouldOverflowHasNoAverage() {
        FuzzScript spreads = FuzzScripts.ALL.stream()
                .filter(script -> script.name().equals("cgw-options spreads"))
                .findFirst()
                .orElseThrow();
        ScriptRun run = new ScriptRun(spreads).play(body -> body.replace("|31=1.85|", "|31=90000000000|"));

        assertThat(run.fix.orderOf("S1").cumQuantity()).isEqualTo(3);
        assertThat(run.fix.orderOf("S1").averagePrice()).isEqualTo(Price.NONE);
    }

    @Property(seed = "1", tries = 6, shrinking = ShrinkingMode.OFF)
    void whateverTheFieldsHoldAFillIsBookedAsItReads(@ForAll Random random) {
        forEachScript(random, (run, mutator) -> {
            int oneIn = 1 + random.nextInt(4);
            for (Object step : run.script.steps()) {
                if (step instanceof Request request) {
                    Fuzzing.sendIfAllowed(run.fix.router, request);
                    continue;
                }
                // A changed header usually ends the session, and with it the trial.
                boolean header = random.nextInt(8) == 0;
                do {
                    String body = run.nextBody((String) step);
                    run.receive(run.frame(
                            random.nextInt(oneIn) > 0
                                    ? body
                                    : mutator.fields(body, tag -> header || !HEADER.contains(tag))));
                } while (random.nextInt(5) == 0);
            }
        });
    }

    @Property(seed = "2", tries = 2, shrinking = ShrinkingMode.OFF)
    void oddValuesInFieldsThatAFillDoesNotNeedNeverCostOne(@ForAll Random random) {
        forEachScript(random, (run, mutator) -> {
            run.play(body -> body.contains("|32=")
                    ? mutator.fields(
                            mutator.fields(body, NOT_NEEDED_BY_A_FILL::contains), NOT_NEEDED_BY_A_FILL::contains)
                    : body);
            assertThat(run.fills()).isEqualTo(expectedFills(run.script));
        });
    }

    @Property(seed = "3", tries = 2, shrinking = ShrinkingMode.OFF)
    void damagedBytesAreNeverBookedAndAResendMakesAllGood(@ForAll Random random) {
        forEachScript(random, (run, mutator) -> {
            List<String> bodies = new ArrayList<>();
            long requestsLeft = run.script.steps().stream()
                    .filter(Request.class::isInstance)
                    .count();
            for (Object step : run.script.steps()) {
                if (step instanceof Request request) {
                    run.fix.send(request);
                    requestsLeft--;
                    continue;
                }
                bodies.add(run.nextBody((String) step));
                byte[] intact = run.frame(bodies.get(bodies.size() - 1));
                byte[] bytes = requestsLeft == 0 && random.nextInt(3) == 0 ? mutator.bytes(intact) : intact;
                int cut = random.nextInt(bytes.length + 1);
                run.receive(Arrays.copyOf(bytes, cut));
                run.receive(Arrays.copyOfRange(bytes, cut, bytes.length));
            }
            assertThat(run.fix.events)
                    .filteredOn(Execution.class::isInstance)
                    .extracting(event -> new ReferenceParser(event.message()).frame())
                    .isSubsetOf(bodies.stream()
                            .map(body -> new String(run.frame(body), ISO_8859_1))
                            .toList());

            run.fix.reconnectAfter(Duration.ofSeconds(1));
            run.receive(run.frame(run.nextBody("35=A|98=0|108=30")));
            // Pillar forgets a logon that no report has followed.
            run.receive(run.fix.message(1, "35=4|43=Y|123=Y|36=2"));
            bodies.forEach(body -> run.receive(run.frame(body + "43=Y|")));
            assertThat(run.fills()).isEqualTo(expectedFills(run.script));
        });
    }

    @Property(seed = "4", tries = 3, shrinking = ShrinkingMode.OFF)
    void aViewReadsAnyBytesWithoutThrowing(@ForAll Random random) {
        for (FuzzScript script : FuzzScripts.ALL) {
            FixMutator mutator = new FixMutator(random, script);
            MessageView<?> view = script.view().get();
            for (int round = 0; round < Fuzzing.ROUNDS; round++) {
                for (String message : script.messages()) {
                    byte[] frame = Frames.fix(script.beginString(), mutator.fields(message, tag -> true));
                    FixInvariants.readEveryField(view, Frames.raw(mutator.bytes(frame)));
                }
            }
        }
    }

    private static void forEachScript(Random random, Trial trial) {
        for (int round = 0; round < Fuzzing.ROUNDS; round++) {
            assertTimeoutPreemptively(
                    Fuzzing.ROUND_TIMEOUT, () -> FuzzScripts.ALL.forEach(script -> attempt(script, random, trial)));
        }
    }

    private static void attempt(FuzzScript script, Random random, Trial trial) {
        ScriptRun run = new ScriptRun(script);
        try {
            trial.run(run, new FixMutator(random, script));
            FixInvariants.check(run.fix, script);
        } catch (AssertionError | LinkageError | RuntimeException e) {
            String wire = String.join("\n", run.received).replace('\u0001', '|').replaceAll("(.)\\1{30,}", "$1...");
            throw new AssertionError(script + " failed on\n" + wire, e);
        }
    }
}
