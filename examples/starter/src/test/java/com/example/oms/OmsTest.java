package com.example.oms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.testing.MockExchangeExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class OmsTest {
    private static final Instrument IBM = Instrument.parse("IBM");
    private static final long PRICE = Price.of("182.50");

    @RegisterExtension
    final MockExchangeExtension venue = MockExchangeExtension.of("fix44");

    private Path file;
    private Oms oms;

    @BeforeEach
    void startWithEmptyBooks(@TempDir Path directory) throws IOException {
        file = directory.resolve("books");
        start();
    }

    @Test
    void anOrderIsHalfFilledAndThenTheLineDrops() throws IOException {
        String order = trade(Side.BUY, 100);
        fill(order, 50);

        venue.exchange().dropLine();
        venue.await(LoggedOn.class);
        fill(order, 50);

        assertEquals(100, storedHolding());
    }

    @Test
    void aFillThatComesAfterACrashIsBookedAtTheRestart() throws IOException {
        String order = trade(Side.BUY, 100);
        fill(order, 30);

        venue.crash();
        venue.exchange().fill(order, 20);
        start();

        venue.await(Fill.class, fill -> fill.lastQuantity() == 20);
        assertEquals(50, storedHolding());
    }

    @Test
    void booksFromABackupGetJustTheFillsThatTheyLack() throws IOException {
        String order = trade(Side.BUY, 100);
        fill(order, 30);
        byte[] backup = Files.readAllBytes(file);
        fill(order, 20);

        oms.close();
        Files.write(file, backup);
        start();

        assertEquals(50, storedHolding());
    }

    @Test
    void bustsAndCorrectionsChangeTheHolding() throws IOException {
        String order = trade(Side.SELL, 100);
        String first = fill(order, 30);
        String second = fill(order, 20);

        venue.exchange().bust(first);
        venue.exchange().correct(second, 15, PRICE);

        venue.await(Correction.class);
        assertEquals(-15, storedHolding());
    }

    private void start() throws IOException {
        oms = venue.start(builder -> new Oms(builder, new Books(file), event -> {}));
    }

    private String trade(Side side, long quantity) {
        oms.trade(1, side, quantity, IBM, PRICE);
        return venue.await(Accepted.class).order().clientOrderId().toString();
    }

    private String fill(String order, long quantity) {
        String execution = venue.exchange().fill(order, quantity);
        venue.await(Fill.class);
        return execution;
    }

    private long storedHolding() throws IOException {
        return new Books(file).holding(IBM);
    }
}
