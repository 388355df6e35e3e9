package io.buttonwood.session;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Order;
import io.buttonwood.api.Position;
import io.buttonwood.api.Side;
import java.util.List;
import org.junit.jupiter.api.Test;

class PositionsTest {
    private final TinyHarness tiny = new TinyHarness().loggedOn();

    @Test
    void fillsBustsAndCorrectionsNetByInstrumentAndAccountAcrossARestartAndADay() {
        tiny.send(order("A1"));
        tiny.send(order("A2").side(Side.SELL_SHORT));
        tiny.send(order("A3").account("X 1"));
        tiny.receive(
                "FILL id=A1 exec=1 last=40 at=10",
                "FILL id=A1 exec=1 last=40 at=10",
                "FILL id=A2 exec=2 last=15 at=10",
                "FILL id=A2 exec=3 last=7 at=10",
                "BUST id=A2 exec=4 ref=3",
                "FILL id=A3 exec=5 last=9 at=10",
                "CORRECTION id=A3 exec=6 ref=5 last=8 at=10",
                "FILL id=Z9 exec=7 last=5 at=3 symbol=GE");
        assertThat(positions()).containsExactly("GE//-5", "IBM//25", "IBM/X 1/8");

        tiny.crashAndRestartAt("2027-01-05T15:00:00Z");
        assertThat(positions()).containsExactly("GE//-5", "IBM//25", "IBM/X 1/8");
    }

    @Test
    void aFlatPositionIsLeftOut() {
        tiny.send(order("A1"));
        tiny.receive("FILL id=A1 exec=1 last=40 at=10", "BUST id=A1 exec=2 ref=1");
        assertThat(positions()).isEmpty();
    }

    @Test
    void whatIsOpenIsSummedOverSessionsByInstrumentAndAccountWithNoDropCopyInIt() {
        tiny.sessions.add(0, TinyHarness.session("two", "127.0.0.1:2"));
        tiny.sessions.add(TinyHarness.session("copy", "127.0.0.1:3"));
        tiny.crash();
        tiny.send(order("A1").session("one").account("X"));
        tiny.send(order("A2").session("two").account("X").sell(30));
        tiny.send(order("A3").session("two").buy(7));
        tiny.connections.get(2).queue("FILL id=A1 exec=1 last=40 at=10");
        tiny.receive("FILL id=A1 exec=1 last=40 at=10 leaves=60 symbol=IBM");
        tiny.crash();

        assertThat(List.of(
                        tiny.router.position(IBM),
                        tiny.router.position(IBM, "X"),
                        tiny.router.position(IBM, ""),
                        tiny.router.position(IBM, "Y")))
                .extracting(Position::quantity, Position::openBuyQuantity, Position::openSellQuantity)
                .containsExactly(tuple(40L, 67L, 30L), tuple(40L, 60L, 30L), tuple(0L, 7L, 0L), tuple(0L, 0L, 0L));
        assertThat(tiny.router.openOrders(IBM)).hasSize(3);
        assertThat(tiny.router.openOrders(IBM, "X")).extracting(Order::session).containsExactly("one", "two");
        assertThat(tiny.router.openOrders(Instrument.parse("GE"))).isEmpty();
    }

    private List<String> positions() {
        return tiny.router.positions().stream()
                .map(held -> held.instrument() + "/" + held.account() + "/" + held.quantity())
                .toList();
    }
}
