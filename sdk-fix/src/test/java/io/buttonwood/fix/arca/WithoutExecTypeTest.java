package io.buttonwood.fix.arca;

import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.cgw.bonds.CgwBonds;
import io.buttonwood.fix.codec.FixVersion;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** FIX 4.0 has no tag 150, so the order's status must not be taken for what happened. */
class WithoutExecTypeTest {
    private final FixHarness fix = new FixHarness(
                    CgwBonds.nyse().senderCompId("US").targetCompId("THEM").fixVersion(FixVersion.FIX40), "FIX.4.0")
            .loggedOn();

    @BeforeEach
    void anOrderHasTraded() {
        fix.send(order("A1").instrument(Instrument.parse("CORP:037833AL4")).capacity(Capacity.AGENCY));
        fix.receive(2, "35=8|11=A1|37=77|17=1|20=0|39=1|32=40|31=10|14=40|30=PB");
    }

    @Test
    void theNewFillOfAnAdjustedTradeCountsOnACancelledOrder() {
        fix.receive(3, "35=8|11=A1|17=2|20=0|39=4|32=0|31=0|14=40");
        fix.receive(4, "35=8|11=A1|17=3|19=1|20=1|39=4|32=40|31=10|14=0|30=PB");
        fix.receive(5, "35=8|11=A1|17=4|20=0|39=4|32=30|31=10|14=30|30=PB");

        assertThat(fix.orderOf("A1").cumQuantity()).isEqualTo(30);
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.CANCELLED);
    }

    @Test
    void aReplaceDownToWhatIsFilledEndsTheOrder() {
        fix.send(replace("A2", "A1").quantity(40));
        fix.receive(3, "35=8|11=A2|41=A1|17=2|20=0|39=2|38=40|32=0|31=0|14=40|151=0");

        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.FILLED);
    }
}
