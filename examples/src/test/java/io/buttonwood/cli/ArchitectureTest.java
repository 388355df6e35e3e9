package io.buttonwood.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.members;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds what each module and package may use, and what a library must not do in an application's JVM. */
class ArchitectureTest {
    private static final String API = "io.buttonwood.api..";
    private static final String SESSION = "io.buttonwood.session..";
    private static final String FIX = "io.buttonwood.fix..";
    private static final String BINARY = "io.buttonwood.binary..";
    private static final String MOCK = "io.buttonwood.mock..";
    private static final String TESTING = "io.buttonwood.testing..";
    private static final String CLI = "io.buttonwood.cli..";
    private static final String INTERNAL = "io.buttonwood..internal..";
    private static final String CORE = "io.buttonwood.session.internal.";
    private static final String[] ORDINARY_ORDERS = inCore(
            "intake",
            "request",
            "request.routing",
            "request.checks",
            "ledger.reports",
            "ledger.orders",
            "ledger.executions",
            "ledger.positions");
    private static final String[] LIBRARIES = {API, SESSION, FIX, BINARY, MOCK, TESTING};

    /** Each breach is a package under io.buttonwood, a colon, and the body of a class there that breaks the rule. */
    @SuppressWarnings("ImmutableEnumChecker")
    enum Rule {
        API_NEEDS_ONLY_THE_JDK(
                classes()
                        .that()
                        .resideInAPackage(API)
                        .should()
                        .onlyDependOnClassesThat()
                        .resideInAnyPackage(API, "java..", "org.jspecify.."),
                "api: org.slf4j.Logger x;",
                "api: io.buttonwood.session.Router x;"),
        SESSION_KNOWS_NO_DIALECT(
                forbid(List.of(SESSION), FIX, BINARY, MOCK, TESTING, CLI),
                "session: io.buttonwood.fix.plain.PlainFix x;",
                "session: io.buttonwood.binary.Target x;"),
        DIALECTS_KNOW_ONLY_THE_SPI(
                forbid(
                        List.of(FIX, BINARY),
                        "io.netty..",
                        "net.openhft..",
                        "io.buttonwood.session.internal..",
                        MOCK,
                        TESTING,
                        CLI),
                "fix: io.netty.buffer.ByteBuf x;",
                "binary: net.openhft.chronicle.queue.ChronicleQueue x;",
                "fix: io.buttonwood.session.internal.Target x;"),
        FIX_DOES_NOT_KNOW_BINARY(forbid(List.of(FIX), BINARY), "fix: io.buttonwood.binary.Target x;"),
        BINARY_DOES_NOT_KNOW_FIX(forbid(List.of(BINARY), FIX), "binary: io.buttonwood.fix.plain.PlainFix x;"),
        FIXTURES_SHARE_NO_CODEC(
                forbid(List.of(MOCK, TESTING), FIX, BINARY, CLI),
                "mock: io.buttonwood.fix.plain.PlainFix x;",
                "testing: io.buttonwood.binary.Target x;"),
        CORE_PACKAGES_USE_ONLY_THOSE_LISTED_BELOW_THEM(
                classes().that().resideInAPackage(CORE + ".").should(useOnlyLaterPackages(corePackages())),
                "session.internal.ledger.orders: io.buttonwood.session.internal.ledger.floor.FloorBook x;",
                "session.internal.offheap: io.buttonwood.session.internal.ledger.Ledger x;",
                "session.internal.unlisted: int x;"),
        ORDINARY_ORDERS_KNOW_NOTHING_OF_THE_FLOOR_OR_QUOTES(
                noClasses()
                        .that()
                        .resideInAnyPackage(ORDINARY_ORDERS)
                        .should()
                        .dependOnClassesThat()
                        .haveNameMatching(
                                ".*(\\.floor\\.|\\.quotes\\.|Floor|Flex|Allocation|Affirmation|Quote|Series).*")
                        .orShould()
                        .accessFieldWhere(
                                target(nameMatching("(?i).*(floor|flex|allocation|outcry|quote|aboutTrade).*"))),
                "session.internal.request: io.buttonwood.api.BulkQuote x;",
                "session.internal.request: io.buttonwood.session.internal.ledger.floor.TradeIndex x;",
                "session.internal.ledger.executions: boolean x = new io.buttonwood.session.spi.Report().onFloor;"),
        ONLY_THE_LEDGER_CHANGES_ITS_TABLES(
                noClasses()
                        .that()
                        .resideOutsideOfPackage(CORE + "ledger..")
                        .should()
                        .callMethodWhere(
                                DescribedPredicate.describe("it changes a table", ArchitectureTest::changesTable))
                        .orShould()
                        .setFieldWhere(target(owner(resideInAPackage(CORE + "ledger..")))),
                "session.internal.control: void x(io.buttonwood.session.internal.ledger.book.OrderTable y) { y.setLeaves(1, 0); }",
                "session.internal.control: void x(io.buttonwood.session.internal.ledger.book.OrderBook y) { y.add(null); }",
                "session.internal.control: void x(io.buttonwood.session.internal.ledger.book.OrderBook y) { y.session = null; }"),
        COMMAND_LINE_KNOWS_NOTHING_INTERNAL(
                forbid(List.of(CLI), INTERNAL), "cli: io.buttonwood.session.internal.Target x;"),
        API_SHOWS_NOTHING_INTERNAL(
                members()
                        .that()
                        .arePublic()
                        .and()
                        .areDeclaredInClassesThat()
                        .arePublic()
                        .and()
                        .areDeclaredInClassesThat()
                        .resideOutsideOfPackage(INTERNAL)
                        .should(ArchCondition.from(DescribedPredicate.describe(
                                "name no internal type",
                                member -> member.getAllInvolvedRawTypes().stream()
                                        .noneMatch(type -> type.getPackageName().contains(".internal"))))),
                "session: public io.buttonwood.session.internal.Target x;",
                "fix: public void x(java.util.List<io.buttonwood.session.internal.Target> y) {}"),
        LIBRARIES_NEVER_EXIT(
                noClasses()
                        .that()
                        .resideInAnyPackage(LIBRARIES)
                        .should()
                        .callMethod(System.class, "exit", int.class)
                        .orShould()
                        .callMethod(Runtime.class, "exit", int.class)
                        .orShould()
                        .callMethod(Runtime.class, "halt", int.class),
                "session: { System.exit(1); }",
                "fix: { Runtime.getRuntime().exit(1); }",
                "api: { Runtime.getRuntime().halt(1); }"),
        LIBRARIES_NEVER_PRINT(
                noClasses().that().resideInAnyPackage(LIBRARIES).should(ACCESS_STANDARD_STREAMS),
                "session: { System.out.println(); }",
                "binary: { System.err.println(); }",
                "fix: { new Error().printStackTrace(); }"),
        LIBRARIES_SET_NO_SYSTEM_PROPERTY(
                noClasses()
                        .that()
                        .resideInAnyPackage(LIBRARIES)
                        .and()
                        // It only puts back a property that Chronicle has changed, as GuestTest holds.
                        .doNotHaveFullyQualifiedName("io.buttonwood.session.internal.journal.files.ChronicleSetup")
                        .should()
                        .callMethod(System.class, "setProperty", String.class, String.class)
                        .orShould()
                        .callMethod(System.class, "clearProperty", String.class),
                "session: { System.setProperty(\"a\", \"b\"); }",
                "mock: { System.clearProperty(\"a\"); }"),
        LIBRARIES_LOG_AS_SLF4J_1_CAN(
                forbid(List.of(LIBRARIES), "org.slf4j.event..", "org.slf4j.spi.."),
                "session: { org.slf4j.LoggerFactory.getLogger(\"a\").atWarn().log(\"b\"); }"),
        LIBRARIES_HAVE_NO_MUTABLE_STATIC(
                fields().that()
                        .areStatic()
                        .and()
                        .areDeclaredInClassesThat()
                        .resideInAnyPackage(LIBRARIES)
                        .should()
                        .beFinal(),
                "session: static int x;");

        final ArchRule rule;
        final List<String> breaches;

        Rule(ArchRule rule, String... breaches) {
            this.rule = rule;
            this.breaches = List.of(breaches);
        }

        private static ArchRule forbid(List<String> from, String... to) {
            // A module may have no classes. That the packages' names are right is shown by the breaches.
            return noClasses()
                    .that()
                    .resideInAnyPackage(from.toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(to)
                    .allowEmptyShould(true);
        }
    }

    private static JavaClasses product;
    private static JavaClasses offenders;

    @BeforeAll
    static void importClasses(@TempDir Path directory) throws IOException {
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("/io/buttonwood/internal/io/netty/"))
                .importPackages("io.buttonwood");
        List<Path> sources = new ArrayList<>();
        sources.add(source(directory, "Target", "binary:"));
        sources.add(source(directory, "Target", "session.internal:"));
        for (Rule rule : Rule.values()) {
            for (int i = 0; i < rule.breaches.size(); i++) {
                sources.add(source(directory, rule.name() + i, rule.breaches.get(i)));
            }
        }
        Jvm.compile(directory, sources);
        offenders = new ClassFileImporter().importPath(directory);
    }

    @Test
    void everyModuleWithCodeIsExamined() {
        assertThat(List.of("api", "session", "fix", "mock", "testing", "cli"))
                .allMatch(name -> product.containPackage("io.buttonwood." + name));
    }

    @ParameterizedTest
    @EnumSource
    void theProductKeepsTheRule(Rule rule) {
        rule.rule.check(product);
    }

    @ParameterizedTest
    @EnumSource
    void theRuleCatchesEachBreach(Rule rule) {
        String report = rule.rule.evaluate(offenders).getFailureReport().toString();

        assertThat(IntStream.range(0, rule.breaches.size()))
                .allSatisfy(i -> assertThat(report).containsPattern("\\." + rule.name() + i + "[.>]"));
    }

    /** Router and its settings share a package, so each public class counts by itself, and each other package as one. */
    @Test
    void noInternalPackageIsInACycle() {
        SliceAssignment parts = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getName().replaceFirst("\\$.*", "");
                return !name.startsWith("io.buttonwood.session.")
                        ? SliceIdentifier.ignore()
                        : SliceIdentifier.of(
                                type.getPackageName().equals("io.buttonwood.session") ? name : type.getPackageName());
            }

            @Override
            public String getDescription() {
                return "the parts of sdk-session";
            }
        };

        slices().assignedFrom(parts).should().beFreeOfCycles().check(product);
    }

    @Test
    void theManualListsOnlyPackagesThatExist() {
        assertThat(corePackages()).hasSizeGreaterThan(20).allMatch(product::containPackage);
    }

    /** The packages of the table in the manual, in its order. */
    private static List<String> corePackages() {
        try (Stream<String> lines = Files.lines(Jvm.ROOT.resolve("docs/development/architecture.md"))) {
            return lines.dropWhile(line -> !line.equals("| Package | Its job |"))
                    .skip(2)
                    .takeWhile(line -> line.startsWith("|"))
                    .map(line -> "io.buttonwood.session." + line.split("`", -1)[1])
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ArchCondition<JavaClass> useOnlyLaterPackages(List<String> order) {
        return ArchCondition.from(DescribedPredicate.describe(
                "be in a listed package, and use only those below it", type -> {
                    int place = order.indexOf(type.getPackageName());
                    return place >= 0
                            && type.getDirectDependenciesFromSelf().stream()
                                    .noneMatch(use -> order.subList(0, place)
                                            .contains(use.getTargetClass().getPackageName()));
                }));
    }

    private static boolean changesTable(JavaMethodCall call) {
        return resideInAnyPackage(inCore("ledger.book", "ledger.floor", "ledger.quotes", "ledger.positions"))
                        .test(call.getTargetOwner())
                && !call.getName().startsWith("forEach")
                && (call.getName().startsWith("add")
                        || call.getTarget().getRawReturnType().isEquivalentTo(void.class));
    }

    private static String[] inCore(String... packages) {
        return Stream.of(packages).map(name -> CORE + name).toArray(String[]::new);
    }

    private static Path source(Path directory, String name, String breach) throws IOException {
        String[] parts = breach.split(":", 2);
        return Files.writeString(
                Files.createDirectories(directory.resolve(parts[0])).resolve(name + ".java"),
                "package io.buttonwood.%s; public class %s { %s }".formatted(parts[0], name, parts[1]));
    }
}
