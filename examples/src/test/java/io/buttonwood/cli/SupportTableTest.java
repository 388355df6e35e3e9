package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.binary.mm.MmDirect;
import io.buttonwood.binary.utp.UtpDirect;
import io.buttonwood.fix.cgw.bonds.CgwBonds;
import io.buttonwood.fix.cgw.options.CgwOptions;
import io.buttonwood.fix.gccg.GccgEquities;
import io.buttonwood.fix.pillar.equities.PillarEquities;
import io.buttonwood.fix.pillar.options.PillarOptions;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.spi.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README's table of dialects says what each one's rules let through. */
class SupportTableTest {
    private static final List<Dialect> DIALECTS = List.of(
            PlainFix.fix42(),
            PlainFix.fix44(),
            PillarEquities.texas().firm("ABCD"),
            PillarOptions.american().firm("ABCD").badge("1234"),
            CgwOptions.american().firm("ABCD"),
            CgwBonds.nyse().firm("ABCD"),
            GccgEquities.arca().firm("ABCD"),
            UtpDirect.nyse().firm("ABCD"),
            MmDirect.arca().marketMakerId("M01"));

    private static final Map<String, Instrument> INSTRUMENTS = Map.of(
            "stocks", Instrument.parse("IBM"),
            "options", Instrument.parse("MSFT991218C00400000"),
            "bonds", Instrument.parse("CORP:037833AL4"));

    private static final List<String> ORDERS = List.of("NewOrder", "Cancel", "CancelReplace");

    static List<Dialect> dialects() {
        return DIALECTS;
    }

    @Test
    void everyDialectIsExamined() {
        assertThat(DIALECTS).extracting(Dialect::id).containsExactlyInAnyOrderElementsOf(MockExchange.dialects());
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void itTakesTheInstrumentsListedAndNoOthers(Dialect dialect) throws IOException {
        assertThat(INSTRUMENTS.keySet().stream().filter(kind -> trades(dialect, INSTRUMENTS.get(kind))))
                .containsExactlyInAnyOrderElementsOf(cell(dialect, 4));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void itHasTheRequestsListedAndNoOthers(Dialect dialect) throws Exception {
        List<String> known = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter().importPackagesOf(Request.class)) {
            // The kill switch is the router's own, and reaches every dialect.
            if (type.isAssignableTo(Request.class)
                    && !type.getModifiers().contains(JavaModifier.ABSTRACT)
                    && !type.isEquivalentTo(KillSwitch.class)
                    && knows(dialect, (Request) type.reflect().getConstructor().newInstance())) {
                known.add(type.getSimpleName());
            }
        }
        assertThat(known)
                .containsExactlyInAnyOrderElementsOf(cell(dialect, 5).stream()
                        .flatMap(name -> name.equals("Orders") ? ORDERS.stream() : Stream.of(name))
                        .toList());
    }

    private static boolean trades(Dialect dialect, Instrument instrument) {
        NewOrder order = new NewOrder().instrument(instrument).buy(100).limit(Price.of("99.50"));
        if (instrument instanceof Option) {
            order.capacity(Capacity.CUSTOMER).openClose(OpenClose.OPEN);
        } else {
            order.capacity(Capacity.AGENCY);
        }
        return fault(dialect, order) == null
                || (instrument instanceof Option
                        && fault(dialect, new BulkQuote().add(instrument, Side.BUY, Price.of("5.00"), 10)) == null);
    }

    /** A fault with no field is about the type of the request. Any other only says that this one is incomplete. */
    private static boolean knows(Dialect dialect, Request request) {
        // The engine would have required these before asking the dialect.
        Map.of(
                        Field.SIDE,
                        "BUY",
                        Field.QUANTITY,
                        "100",
                        Field.PRICE,
                        "5",
                        Field.CROSS_TYPE,
                        "SOLICITATION",
                        Field.SCOPE,
                        "SESSION",
                        Field.LIMIT_TYPE,
                        "VOLUME")
                .forEach((field, value) -> {
                    if (request.fields().allows(field)) {
                        request.fields().parse(field, value);
                    }
                });
        if (request instanceof ComplexOrder spread) {
            spread.leg(INSTRUMENTS.get("options"), Side.BUY, 1, OpenClose.OPEN);
        }
        InvalidRequestException fault = fault(dialect, request);
        return fault == null || fault.field() != null;
    }

    private static InvalidRequestException fault(Dialect dialect, Request request) {
        try {
            dialect.check(request);
            return null;
        } catch (InvalidRequestException e) {
            return e;
        }
    }

    private static List<String> cell(Dialect dialect, int column) throws IOException {
        String row = Files.readAllLines(Jvm.ROOT.resolve("README.md")).stream()
                .filter(line -> line.startsWith("| [`" + dialect.id() + "`]"))
                .findFirst()
                .orElseThrow();
        return List.of(row.split("\\|", -1)[column].strip().replace("`", "").split(", ", -1));
    }
}
