package io.buttonwood.cli.demo;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.cli.terminal.Stop;
import io.buttonwood.cli.terminal.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** The process that the demo kills. It sends one order, says how far its events have got, and never closes. */
final class DoomedRouter {
    /** Starts its last line, which ends in the position of the last event that it handled. */
    static final String HANDLED = "handled ";

    private DoomedRouter() {}

    /** Takes the journal's directory and the exchange's endpoint. It connects once it is given a byte of input. */
    public static void main(String[] args) throws IOException {
        Terminal terminal = new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err, new Stop());
        try {
            Stage stage = CrashScene.stage(terminal, Path.of(args[0]), args[1], 0);
            if (System.in.read() >= 0) {
                terminal.print(HANDLED + trade(stage));
                // The input only ends if the demo dies first, and must not leave this process behind.
                System.in.readAllBytes();
            }
        } catch (Failure e) {
            System.err.println(e.getMessage());
        }
        Runtime.getRuntime().halt(Exit.TROUBLE);
    }

    private static long trade(Stage stage) {
        stage.expect(CrashScene.SESSION, LoggedOn.class);
        stage.send(new NewOrder()
                .clientOrderId(CrashScene.ORDER)
                .instrument(CrashScene.STOCK)
                .buy(CrashScene.QUANTITY)
                .limit(Price.of("64.10")));
        return stage.expect(CrashScene.SESSION, Accepted.class, OrderStatus.NEW, 0, CrashScene.QUANTITY)
                .position();
    }
}
