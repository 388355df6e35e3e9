package io.buttonwood.cli;

import io.buttonwood.api.Printable;
import io.buttonwood.cli.terminal.EditDistance;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Explains a command line that does not parse. Picocli's own guesses miss swapped letters and nested commands. */
final class UsageErrors {
    private UsageErrors() {}

    static int explain(ParameterException fault, Terminal terminal) {
        CommandLine command = fault.getCommandLine();
        CommandSpec spec = command.getCommandSpec();
        List<String> unmatched = fault instanceof UnmatchedArgumentException named
                ? named.getUnmatched()
                : command.getUnmatchedArguments();
        String word = unmatched.isEmpty() ? "" : unmatched.get(0);
        boolean takesCommand = !spec.subcommands().isEmpty();
        if (word.startsWith("-") && word.length() > 1) {
            String option = word.split("=", 2)[0];
            terminal.complain("unknown option " + Printable.quote(option) + guess(option, options(spec)));
        } else if (!word.isEmpty() && takesCommand) {
            terminal.complain("unknown command " + Printable.quote(word) + guess(word, commands(spec)));
        } else if (!word.isEmpty()) {
            terminal.complain("unexpected argument " + Printable.quote(word));
        } else {
            terminal.complain(String.valueOf(fault.getMessage()).replaceFirst("^Error: ", ""));
        }
        if (takesCommand && word.isEmpty()) {
            StringWriter usage = new StringWriter();
            command.usage(new PrintWriter(usage));
            usage.toString().lines().forEach(terminal.err()::println);
            return Exit.BAD_INPUT;
        }
        terminal.err()
                .println(
                        takesCommand
                                ? "The commands are "
                                        + String.join(", ", spec.subcommands().keySet()) + "."
                                : "Usage: "
                                        + command.getHelp()
                                                .synopsis("Usage: ".length())
                                                .stripTrailing());
        terminal.err().println("See `" + spec.qualifiedName() + " --help`.");
        return Exit.BAD_INPUT;
    }

    /** Returns each option's full name, by the bare word that a typo is compared with. */
    private static Map<String, String> options(CommandSpec spec) {
        Map<String, String> options = new LinkedHashMap<>();
        spec.options().stream()
                .filter(option -> !option.hidden())
                .forEach(option -> options.put(bare(option.longestName()), option.longestName()));
        return options;
    }

    private static Map<String, String> commands(CommandSpec spec) {
        Map<String, String> commands = new LinkedHashMap<>();
        spec.subcommands()
                .forEach((name, sub) -> commands.put(name, sub.getCommandSpec().qualifiedName()));
        spec.subcommands()
                .values()
                .forEach(sub -> commands(sub.getCommandSpec()).forEach(commands::putIfAbsent));
        return commands;
    }

    private static String guess(String typed, Map<String, String> choices) {
        String word = bare(typed);
        return choices.entrySet().stream()
                .filter(choice -> EditDistance.between(word, choice.getKey(), true) <= Math.max(1, word.length() / 3)
                        || (word.length() > 1 && choice.getKey().startsWith(word)))
                .min(Comparator.comparingInt(choice -> EditDistance.between(word, choice.getKey(), true)))
                .map(choice -> ": did you mean `" + choice.getValue() + "`?")
                .orElse("");
    }

    private static String bare(String word) {
        return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    }
}
