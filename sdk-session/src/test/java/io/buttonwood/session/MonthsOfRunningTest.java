package io.buttonwood.session;

import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import io.buttonwood.support.ChildJvm;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/**
 * Direct memory is bounded by the largest day. The child JVM's young generation is so large that no collection runs, so
 * the router must free that memory itself.
 */
class MonthsOfRunningTest {
    private static final int ORDERS_A_DAY = 4000;

    @Test
    void manyDaysInNewInstrumentsARestartAndAReplayFitInTheMemoryOfAFewDays() throws IOException {
        List<String> options = ChildJvm.flags(
                "-XX:MaxDirectMemorySize=64m", "-XX:+DisableExplicitGC", "-Xms2g", "-Xmx2g", "-Xmn1900m");
        assertThat(ChildJvm.run(options, getClass())).contains("held 7, with 80001 fills delivered again");
    }

    public static void main(String[] args) {
        TinyHarness tiny = new TinyHarness();
        tiny.loggedOn().send(order("HELD").quantity(7));
        tiny.receive("FILL id=HELD exec=1 last=7 at=10");
        long early = 0;
        for (int day = 0; day < 20; day++) {
            early = day == 3 ? directMemory() : early;
            tradeNewSeries(tiny, day);
            tiny.advanceADay();
        }
        // A spare slab of 4 MiB may be on its way at either reading.
        assertThat(directMemory()).isLessThanOrEqualTo(early + (4 << 20));
        tiny.router.close();

        AtomicInteger fills = new AtomicInteger();
        tiny.options = builder -> builder.resumeAfter(0).listener(new Listener() {
            @Override
            public void onFill(Fill fill) {
                fills.incrementAndGet();
            }
        });
        tiny.restartFrom(tiny.journal);
        System.out.println("held "
                + tiny.router.positions().stream().mapToLong(Position::quantity).sum() + ", with " + fills
                + " fills delivered again");
    }

    private static long directMemory() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }

    /** Each is bought and then sold, so that it ends flat. */
    private static void tradeNewSeries(TinyHarness tiny, int day) {
        NewOrder order = order("");
        for (int i = 0; i < ORDERS_A_DAY; i++) {
            Instrument series =
                    Option.of("IBM", LocalDate.of(2028, 1, 1).plusDays(day), PutCall.CALL, (1 + i / 2) * Price.ONE);
            tiny.send(order.clientOrderId("A" + i).instrument(series).side(i % 2 == 0 ? Side.BUY : Side.SELL));
            tiny.receive("FILL id=A" + i + " exec=" + day + " last=100 at=10");
            tiny.events.clear();
        }
    }
}
