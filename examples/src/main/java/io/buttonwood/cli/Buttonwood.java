package io.buttonwood.cli;

import io.buttonwood.cli.decode.DecodeCommand;
import io.buttonwood.cli.demo.DemoCommand;
import io.buttonwood.cli.journal.JournalCommand;
import io.buttonwood.cli.send.SendCommand;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.ShutdownSignal;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.JournalException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "buttonwood",
        description = "Sends orders to trading venues, and reads the journal of what became of them.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Buttonwood.Version.class,
        scope = ScopeType.INHERIT)
public final class Buttonwood {
    private static final String EXAMPLES = """
              buttonwood demo                            See every dialect trade
              buttonwood mock --fill > mock.yaml         Run an exchange to try things on
              buttonwood send --config mock.yaml FILE    Send it the requests in a file
              buttonwood decode fix.log                  Explain the messages in a log
              buttonwood journal orders DIR              List the orders in a journal
              buttonwood journal order DIR A1            See what became of one
              buttonwood COMMAND --help                  See a command's options

            Exit codes: 0 if all went well; 1 if something was refused, rejected or left
            unanswered; 2 for bad usage, configuration or input.\
            """;

    private Buttonwood() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Buttonwood.class.getPackage().getImplementationVersion();
            return new String[] {"buttonwood " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    public static void main(String[] args) {
        ShutdownSignal stop = new ShutdownSignal();
        Runtime.getRuntime().addShutdownHook(new Thread(stop::requestAndWait, "buttonwood-stop"));
        int status;
        try {
            status = run(Terminal.ofProcess(stop), args);
        } finally {
            stop.finished();
        }
        System.exit(status);
    }

    static int run(Terminal terminal, String... args) {
        StringWriter help = new StringWriter();
        CommandLine root = new CommandLine(new Buttonwood())
                .addSubcommand(new DemoCommand(terminal, DemoCommand.SCENES))
                .addSubcommand(new MockCommand(terminal))
                .addSubcommand(new SendCommand(terminal))
                .addSubcommand(new DecodeCommand(terminal))
                .addSubcommand(JournalCommand.create(terminal))
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(help))
                .setParameterExceptionHandler((fault, unused) -> UsageErrors.explain(fault, terminal))
                .setExecutionExceptionHandler((fault, command, unused) -> failed(fault, command, terminal));
        // Set last, or each command without examples of its own would inherit these.
        root.getCommandSpec().usageMessage().footerHeading("%nExamples:%n").footer(EXAMPLES);
        int status = root.execute(withHelpAsOption(args));
        try {
            help.toString().lines().forEach(terminal::print);
        } catch (Failure e) {
            return e.isClosedPipe() ? status : e.status();
        }
        return status;
    }

    /** Turns {@code help COMMAND}, which people try first, into {@code COMMAND --help}. */
    private static String[] withHelpAsOption(String... args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : args;
    }

    private static int failed(Exception fault, CommandLine command, Terminal terminal) throws Exception {
        // A closed pipe is a failure only for send and mock, whose events and configuration must not be lost.
        boolean needsReader =
                command.getCommand() instanceof SendCommand || command.getCommand() instanceof MockCommand;
        if (fault instanceof Failure failure && failure.isClosedPipe() && !needsReader) {
            return Exit.OK;
        }
        if (fault instanceof Failure || fault instanceof ConfigurationException || fault instanceof JournalException) {
            String.valueOf(fault.getMessage()).lines().forEach(terminal::complain);
            return fault instanceof Failure failure ? failure.status() : Exit.BAD_INPUT;
        }
        throw fault;
    }
}
