package com.example.oms;

import io.buttonwood.api.Event;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.Price;
import io.buttonwood.api.Refused;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.Router;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Buys 100 IBM on the venue of a configuration file, and prints the events and the holding. */
public final class Main {
    private static final Instrument IBM = Instrument.parse("IBM");
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 1) {
            throw new IllegalArgumentException("give the path of one configuration file");
        }
        Configuration configuration = Configuration.load(Path.of(args[0]));
        // A position has meaning only in its own journal, so the books are kept beside it.
        Books books = new Books(Path.of(configuration.journal() + ".books"));
        BlockingQueue<Event> events = new LinkedBlockingQueue<>();

        try (Oms oms = new Oms(Router.builder().configuration(configuration), books, events::add)) {
            if (!oms.awaitLogon(PATIENCE)) {
                throw new IllegalStateException("could not log on. Is the venue running? " + events);
            }
            // The position has risen with the logon, so no earlier run has used it.
            long reference = books.position();
            SendResult result = oms.trade(reference, Side.BUY, 100, IBM, Price.of("182.50"));
            if (!result.isTaken()) {
                throw new IllegalStateException("the order was not sent: " + result.reason());
            }
            printUntilEnded(reference, events);
        }
        System.out.println("Holding " + books.holding(IBM) + " " + IBM);
    }

    private static void printUntilEnded(long reference, BlockingQueue<Event> events) throws InterruptedException {
        while (true) {
            Event event = events.poll(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
            if (event == null) {
                System.out.println("The order is still open. The next run will book what becomes of it.");
                return;
            }
            System.out.println(event);
            if (ends(reference, event)) {
                return;
            }
        }
    }

    private static boolean ends(long reference, Event event) {
        if (event instanceof OrderEvent report) {
            return report.order().userRef() == reference
                    && !report.order().status().isOpen();
        }
        return event instanceof Refused refused && refused.userRef() == reference;
    }
}
