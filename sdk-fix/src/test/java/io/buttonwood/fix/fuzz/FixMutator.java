package io.buttonwood.fix.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes random changes to the fields or bytes of FIX messages. */
final class FixMutator {
    private static final List<String> ODD_VALUES = List.of(
            "",
            " ",
            "0",
            "-0",
            "-1",
            "-40",
            "+7",
            "007",
            "1.5",
            "40.000",
            ".",
            "-",
            "-.",
            ".5",
            "5.",
            "1e3",
            "1E-9",
            "9e99",
            " 12 ",
            "1,000",
            "0x10",
            "NaN",
            "4O",
            "1.2.3",
            "--1",
            "0.000000005",
            "9.999999999",
            "2147483647",
            "2147483648",
            "4294967296",
            "92233720368.54775807",
            "92233720368.54775808",
            "-92233720368.54775808",
            "999999999999",
            "999999999999999999",
            "4611686018427387904",
            "9223372036854775807",
            "9223372036854775806",
            "-9223372036854775808",
            "9223372036854775808",
            "9".repeat(80),
            "x".repeat(300),
            "y".repeat(9_000),
            "\u0000",
            "\u00FF\u0080",
            "=",
            "%s%n",
            "A.B.C",
            "20271399",
            "00000000-00:00:00",
            "22611231-23:59:60.999999999",
            "20270230-15:00:00",
            "OPT",
            "MLEG",
            "NONE");
    private static final String CODES = "0123456789ABCDEFGHIJLMNOPQRSUVWXYj";

    /** Tags that a decoder or view reads, but that are in no script. */
    private static final List<Integer> MORE_TAGS =
            List.of(36, 43, 50, 57, 65, 97, 116, 123, 141, 439, 440, 526, 789, 1409, 20014, 20027);

    private static final List<String> ALL_FIELDS = FuzzScripts.ALL.stream()
            .flatMap(script -> fieldsOf(script).stream())
            .distinct()
            .toList();

    private final Random random;
    private final List<String> ownFields;

    FixMutator(Random random, FuzzScript script) {
        this.random = random;
        this.ownFields = fieldsOf(script);
    }

    /** Adds, removes or changes up to three fields, of those whose tags may change. */
    String fields(String body, Predicate<String> mayChange) {
        List<String> fields = new ArrayList<>(List.of(body.split("\\|")));
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(fields.size());
            String tag = tag(fields.get(at));
            String added = switch (random.nextInt(5)) {
                case 0 -> tag + "=" + value();
                case 1 -> pick(ownFields);
                case 2 -> pick(ALL_FIELDS);
                case 3 -> tag(pick(ALL_FIELDS)) + "=" + value();
                default -> pick(MORE_TAGS) + "=" + value();
            };
            int kind = random.nextInt(6);
            if (kind < 2 && mayChange.test(tag(added))) {
                fields.add(at, added);
            } else if (kind == 2 && fields.size() > 1 && mayChange.test(tag)) {
                fields.remove(at);
            } else if (mayChange.test(tag)) {
                fields.set(at, tag + "=" + value());
            }
        }
        return String.join("|", fields) + "|";
    }

    /** Flips, drops or adds a byte, or cuts the frame short at either end. */
    byte[] bytes(byte[] frame) {
        String text = new String(frame, ISO_8859_1);
        int at = random.nextInt(frame.length);
        String head = text.substring(0, at);
        char other = (char) (text.charAt(at) ^ (1 + random.nextInt(255)));
        return (switch (random.nextInt(5)) {
                    case 0 -> head + other + text.substring(at + 1);
                    case 1 -> head + text.substring(at + 1);
                    case 2 -> head + other + text.substring(at);
                    case 3 -> head;
                    default -> text.substring(at);
                })
                .getBytes(ISO_8859_1);
    }

    private String value() {
        return switch (random.nextInt(6)) {
            case 0 -> String.valueOf(CODES.charAt(random.nextInt(CODES.length())));
            case 1 -> pick(ownFields).split("=", 2)[1];
            default -> pick(ODD_VALUES);
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String tag(String field) {
        return field.substring(0, field.indexOf('='));
    }

    private static List<String> fieldsOf(FuzzScript script) {
        return script.messages().stream()
                .flatMap(message -> Stream.of(message.split("\\|")))
                .distinct()
                .toList();
    }
}
