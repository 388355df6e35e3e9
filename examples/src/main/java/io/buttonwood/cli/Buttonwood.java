package io.buttonwood.cli;

import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.JournalException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "buttonwood",
        description = "Sends orders to trading venues, and reads the journal of what became of them.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Buttonwood.Version.class,
        scope = ScopeType.INHERIT)
public final class Buttonwood {
    private Buttonwood() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Buttonwood.class.getPackage().getImplementationVersion();
            return new String[] {"buttonwood " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    public static void main(String[] args) {
        Stop stop = new Stop();
        Runtime.getRuntime().addShutdownHook(new Thread(stop::requestAndWait, "buttonwood-stop"));
        int status;
        try {
            // Not System.out, which hides a failed write.
            status = run(new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err, stop), args);
        } finally {
            stop.finished();
        }
        System.exit(status);
    }

    static int run(Terminal terminal, String... args) {
        StringWriter help = new StringWriter();
        int status = new CommandLine(new Buttonwood())
                .addSubcommand(new DemoCommand(terminal, DemoCommand.SCENES))
                .addSubcommand(new MockCommand(terminal))
                .addSubcommand(new SendCommand(terminal))
                .addSubcommand(new DecodeCommand(terminal))
                .addSubcommand(new CommandLine(new JournalCommand()).addSubcommand(new JournalCommand.Orders(terminal)))
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(help))
                .setParameterExceptionHandler((fault, unused) -> misused(fault, terminal))
                .setExecutionExceptionHandler((fault, unusedCommand, unusedResult) -> failed(fault, terminal))
                .execute(args);
        try {
            help.toString().lines().forEach(terminal::print);
        } catch (Failure e) {
            return e.status();
        }
        return status;
    }

    private static int misused(ParameterException fault, Terminal terminal) {
        CommandLine command = fault.getCommandLine();
        terminal.complain(String.valueOf(fault.getMessage()).replaceFirst("^Error: ", ""));
        StringWriter advice = new StringWriter();
        if (!UnmatchedArgumentException.printSuggestions(fault, new PrintWriter(advice))) {
            command.usage(new PrintWriter(advice));
        }
        advice.toString().lines().forEach(terminal.err()::println);
        return Exit.BAD_INPUT;
    }

    private static int failed(Exception fault, Terminal terminal) throws Exception {
        if (fault instanceof Failure || fault instanceof ConfigurationException || fault instanceof JournalException) {
            String.valueOf(fault.getMessage()).lines().forEach(terminal::complain);
            return fault instanceof Failure failure ? failure.status() : Exit.BAD_INPUT;
        }
        throw fault;
    }
}
