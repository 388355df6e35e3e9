package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.DIALECT;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.flexOrder;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.pair;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.trade;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.fix.AllocationProbe;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class HeapAllocationTest {
    private int allocations;

    @Test
    void theWorkflowAllocatesNothingOnceWarm() {
        AllocationProbe probe = new AllocationProbe(
                DIALECT.targetCompId("THEM"), event -> allocations += event instanceof AllocationUpdated ? 1 : 0);
        NewOrder order = flexOrder("A");
        FloorTrade trade = trade("T", 10);
        Allocation pair = pair("L", 10);
        FlexPrice price = new FlexPrice().price(Price.ONE).strike(Price.ONE).referencePrice(Price.ONE);
        double bytes = probe.bytesPerRound(n -> {
            probe.send(order.clientOrderId("A" + n));
            probe.receive("8", "11=A" + n + "|37=1" + n + "|150=0|9416=O");
            probe.receive("8", "11=A" + n + "|150=Q|20028=5|20029=9.9");
            probe.send(trade.clientOrderId("T" + n).originalClientOrderId("A" + n));
            probe.receive("8", "11=T" + n + "|17=E" + n + "|150=2|32=10|31=0|277=e|20031=10|9483=8" + n);
            probe.send(price.clientOrderId("P" + n).originalClientOrderId("T" + n));
            probe.receive("8", "11=P" + n + "|150=U");
            probe.send(pair.clientOrderId("L" + n).originalClientOrderId("T" + n));
            probe.receive("8", "11=L" + n + "|17=F" + n + "|150=2|32=10|31=1|54=1|30003=Y");
            probe.clock.advance(Duration.ofMillis(2));
        });
        assertThat(allocations).isEqualTo(12_000);
        assertThat(bytes).isLessThan(2);
    }
}
