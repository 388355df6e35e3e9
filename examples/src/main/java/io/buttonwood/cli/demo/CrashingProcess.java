package io.buttonwood.cli.demo;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.ShutdownSignal;
import io.buttonwood.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;

/** The process that the demo kills. It sends one order, prints the position of its last event, and never closes. */
final class CrashingProcess {
    /** Starts its last line, which ends in the position of the last event that it handled. */
    static final String HANDLED = "handled ";

    private CrashingProcess() {}

    /** Takes the journal's directory and the exchange's endpoint. It connects once it is given a byte of input. */
    public static void main(String[] args) throws IOException {
        Terminal terminal = Terminal.ofProcess(new ShutdownSignal());
        try {
            DemoClient client = CrashScene.newClient(terminal, Path.of(args[0]), args[1], 0);
            if (System.in.read() >= 0) {
                terminal.print(HANDLED + trade(client));
                // The input only ends if the demo dies first, and must not leave this process behind.
                System.in.readAllBytes();
            }
        } catch (Failure e) {
            System.err.println(e.getMessage());
        }
        Runtime.getRuntime().halt(Exit.TROUBLE);
    }

    private static long trade(DemoClient client) {
        client.expect(LoggedOn.class);
        Accepted accepted = client.place(new NewOrder()
                .clientOrderId(CrashScene.ORDER)
                .instrument(CrashScene.STOCK)
                .buy(CrashScene.QUANTITY)
                .limit(Price.of("64.10")));
        return accepted.position();
    }
}
