package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.cli.terminal.Json;
import io.buttonwood.mock.MockExchange;
import java.lang.reflect.Modifier;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A new type of request, or a new field, fails here until both formats take it. */
class EveryRequestTest extends WithBasket {
    /** A value as JSON has it, as a cell has it, and as a dry run shows it. */
    private record Sample(Object json, String cell, String shown) {
        static Sample of(Object json) {
            return new Sample(json, json.toString(), json.toString());
        }
    }

    static List<Class<?>> types() {
        List<Class<?>> types = new ClassFileImporter()
                .importPackagesOf(Request.class).get(Request.class).getAllSubclasses().stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                        .sorted(Comparator.comparing(Class::getName))
                        .toList();
        assertThat(types).contains(NewOrder.class, Affirmation.class, KillSwitch.class);
        return types;
    }

    @ParameterizedTest
    @MethodSource("types")
    void eachFieldCanBeGivenAsJsonAndInABasket(Class<?> type) throws Exception {
        Fields allowed = ((Request) type.getConstructor().newInstance()).fields();
        Map<String, Object> json = new LinkedHashMap<>(Map.of("type", type.getSimpleName()));
        Map<String, Object> columns = new LinkedHashMap<>(json);
        StringBuilder line = new StringBuilder("line 2: " + type.getSimpleName());
        StringBuilder groups = new StringBuilder();
        for (Field field : Arrays.stream(Field.values()).filter(allowed::allows).toList()) {
            String name = field.propertyName();
            if (field.kind() == Field.Kind.TAGS) {
                json.put(name, Map.of("5001", "x=y"));
                columns.put("tags.5001", "x=y");
                line.append(" tags.5001=\"x=y\"");
            } else if (field.kind() == Field.Kind.ROWS) {
                json.put(name, List.of(row(field, 1, columns, groups), row(field, 2, columns, groups)));
            } else {
                Sample sample = sample(field, 0);
                json.put(name, sample.json());
                columns.put(name, sample.cell());
                line.append(" " + name + "=" + sample.shown());
            }
        }
        Map<String, Object> jsonCells = new LinkedHashMap<>(json);
        jsonCells.replaceAll((name, value) -> value instanceof List || value instanceof Map ? Json.line(value) : value);

        for (String file : List.of("\n" + Json.line(json), csv(columns), csv(jsonCells))) {
            Run run = show(file);

            assertThat(run.out()).as(run.err()).startsWith(line + groups.toString() + "\n");
        }
    }

    private static Map<String, Object> row(Field group, int number, Map<String, Object> columns, StringBuilder shown) {
        Map<String, Object> row = new LinkedHashMap<>();
        String prefix = group.propertyName() + "." + number;
        shown.append("\n    " + prefix + ":");
        for (Field field : group.columns().stream().sorted().toList()) {
            Sample sample = sample(field, number);
            row.put(field.propertyName(), sample.json());
            columns.put(prefix + "." + field.propertyName(), sample.cell());
            shown.append(" " + field.propertyName() + "=" + sample.shown());
        }
        return row;
    }

    /** Returns a value that differs by field and row, so that a value in the wrong place shows. */
    private static Sample sample(Field field, int row) {
        int n = 1000 * row + field.ordinal() + 1;
        List<String> names = field.choices().stream().map(Enum::name).toList();
        return switch (field.kind()) {
            case NUMBER -> Sample.of(n);
            case PRICE -> Sample.of(n + ".25");
            case TIME -> Sample.of(Instant.ofEpochSecond(1_800_000_000L + n).toString());
            case DATE -> Sample.of("2027-01-15");
            case FLAG -> Sample.of(n % 2 == 0);
            case CHOICE -> Sample.of(names.get((n + row) % names.size()));
            case CHOICES -> new Sample(names, String.join(" ", names), "[" + String.join(",", names) + "]");
            case TEXT -> new Sample("T" + n, "T" + n, "\"T" + n + "\"");
            case INSTRUMENT -> Sample.of("MSFT270115C004" + row + "0000");
            case TAGS, ROWS -> throw new AssertionError(field + " has no single value");
        };
    }

    private static String csv(Map<String, Object> cells) {
        return CSVFormat.RFC4180.format(cells.keySet().toArray()) + "\n"
                + CSVFormat.RFC4180.format(cells.values().toArray());
    }

    @Test
    void whatADryRunPrintsAsJsonReadsBackTheSame() throws Exception {
        try (MockExchange options = MockExchange.start("cgw-options")) {
            StringBuilder keys = new StringBuilder(
                    "  - name: o\n    dialect: cgw-options\n    endpoints: [\"" + options.endpoint() + "\"]\n");
            options.sessionKeys().forEach((key, value) -> keys.append("    " + key + ": " + value + "\n"));
            configure(keys.toString());

            Run first = check(saved("""
                    type,quantity,netPrice,capacity,Leg 2 Instrument,Leg 2 Side,Leg 2 Ratio,Leg 2 Open Close,\
                    legs.1.instrument,legs.1.side,legs.1.ratio,legs.1.openClose,legs.3.side
                    ComplexOrder,10,(1.20),customer,MSFT991218C00410000,buy,1,open,MSFT991218C00400000,sell,1,open,
                    """));

            assertThat(first.out()).as(first.err()).isEqualTo("""
                    {"type":"ComplexOrder","quantity":10,"capacity":"CUSTOMER","netPrice":"-1.20","legs":[\
                    {"instrument":"MSFT991218C00400000","side":"SELL","openClose":"OPEN","ratio":1},\
                    {"instrument":"MSFT991218C00410000","side":"BUY","openClose":"OPEN","ratio":1}]}
                    """);
            assertThat(check(saved(first.out())).out()).isEqualTo(first.out());
        }
    }
}
