package io.buttonwood.cli.decode;

import io.buttonwood.api.Printable;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Lines;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.fix.codec.FixExplainer;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        description = "Explains a FIX log or a binary capture, field by field.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  buttonwood decode session.log",
            "  buttonwood decode --dialect pillar-options session.log",
            "  buttonwood decode --dialect utp-direct capture.bin",
            "  tail -f session.log | buttonwood decode --json -",
            "",
            "Exit codes: 0 if every message is sound; 1 if any is faulty; 2 for bad usage,",
            "or an input with no message."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the arguments
public final class DecodeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--dialect",
            paramLabel = "ID",
            completionCandidates = DialectIds.class,
            description = "Whose names to use: ${COMPLETION-CANDIDATES}. Default: standard FIX.")
    @Nullable
    String dialect;

    @Option(names = "--json", description = "Print each message as one JSON object a line.")
    boolean json;

    @Parameters(
            paramLabel = "FILE|-",
            description = "A FIX log or, with a binary dialect, its raw bytes or a hex dump of them. Not a pcap file.")
    Path input;

    static final class DialectIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return providers().keySet().iterator();
        }
    }

    public DecodeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Explainer explainer = dialect == null ? FixExplainer.standard() : explainerOf(dialect);
        boolean isFix = FixLog.isReadBy(explainer);
        boolean isPiped = input.toString().equals("-");
        String name = isPiped ? "standard input" : input.toString();
        try (DecodeOutput output = new DecodeOutput(terminal, name, json);
                InputStream source = isPiped ? terminal.in() : Files.newInputStream(input)) {
            InputStream in = new BufferedInputStream(output.watch(source, isPiped ? 0 : Files.size(input)));
            ByteSource.refuseContainer(in);
            if (isFix) {
                new FixLog(new PeekableInput(ByteSource.ofText(in)), explainer, output).read();
            } else {
                ByteSource bytes = HexDump.isText(in) ? new HexDump(new Lines(in)) : ByteSource.of(in);
                new BinaryCapture(new PeekableInput(bytes), explainer, output).read();
            }
            return output.conclude(
                    isFix
                            ? "no FIX message was found. One starts with 8=FIX, and a binary capture needs its --dialect"
                            : "no " + dialect + " message was found");
        } catch (NoSuchFileException e) {
            throw Failure.badInput(name + ": there is no such file");
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw Failure.badInput(name + " cannot be read: " + cause);
        }
    }

    private static Explainer explainerOf(String id) {
        Map<String, DialectProvider> providers = providers();
        DialectProvider provider = providers.get(id);
        if (provider == null) {
            throw Failure.badInput(
                    "--dialect " + Printable.quote(id) + " must be one of " + String.join(", ", providers.keySet()));
        }
        Explainer explainer = provider.explainer();
        if (explainer == null) {
            throw Failure.badInput(id + " does not explain its messages. If it is FIX, leave out --dialect");
        }
        return explainer;
    }

    private static Map<String, DialectProvider> providers() {
        Map<String, DialectProvider> providers = new TreeMap<>();
        ServiceLoader.load(DialectProvider.class).forEach(provider -> providers.putIfAbsent(provider.id(), provider));
        return providers;
    }
}
