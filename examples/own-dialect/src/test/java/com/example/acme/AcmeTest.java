package com.example.acme;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.FakeNetwork;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test plays Acme, so each message can be held against the broker's tables. */
class AcmeTest {
    private static final String NOW = "20270104-15:00:00.000";

    private final FakeNetwork network = new FakeNetwork();
    private final List<Fill> fills = new ArrayList<>();
    private Router router;
    private int number;

    @BeforeEach
    void logOn() {
        router = Router.builder()
                .journal(new InMemoryJournal())
                .clock(new FakeClock(Instant.parse("2027-01-04T15:00:00Z")))
                .transport(network)
                .session("acme", new Acme("FIRM1", "ALGO"), "127.0.0.1:9001")
                .listener(new Listener() {
                    @Override
                    public void onFill(Fill fill) {
                        fills.add(fill.copy());
                    }
                })
                .build();
        router.poll();
        network.last().accept();
        assertThat(sent()).contains("|35=A|49=FIRM1|56=ACME|34=1|52=" + NOW + "|57=ALGO|98=0|108=30|");
        receive("A", "98=0|108=30|");
    }

    @AfterEach
    void close() {
        network.last().hangUp();
        router.poll();
        router.close();
    }

    @Test
    void anOrderItsReplaceAndItsCancelFollowTheTables() {
        router.send(order().side(Side.SELL_SHORT).locateBroker("LNDR").destination("VWAP"));
        assertThat(sent())
                .contains("|35=D|")
                .contains("|57=ALGO|11=A1|1=X1|55=BRK|65=B|54=5|38=100|60=" + NOW
                        + "|21=1|40=2|44=412.07|59=0|5700=LNDR|6000=V|10=");

        router.send(new CancelReplace()
                .clientOrderId("A2")
                .originalClientOrderId("A1")
                .quantity(200));
        assertThat(sent())
                .contains("|35=G|")
                .contains("|11=A2|41=A1|1=X1|55=BRK|65=B|54=5|38=200|60=" + NOW
                        + "|21=1|40=2|44=412.07|59=0|5700=LNDR|6000=V|10=");

        router.send(new Cancel().clientOrderId("A3").originalClientOrderId("A1"));
        assertThat(sent()).contains("|35=F|").contains("|11=A3|41=A2|1=X1|55=BRK|65=B|54=5|38=200|60=" + NOW + "|10=");
    }

    @Test
    void aFillHasAcmesLiquidityAndCountsOnceWhateverTheCode() {
        router.send(order());
        String fill = "37=7|11=A1|20=0|150=1|39=1|32=10|31=412.05|";
        receive("8", fill + "17=E1|9882=A|");
        receive("8", fill + "17=E2|9882=Z|");
        receive("8", fill + "17=E2|9882=Z|");

        assertThat(fills)
                .extracting(
                        Fill::liquidity,
                        each -> each.liquidityCode().toString(),
                        each -> each.order().cumQuantity())
                .containsExactly(tuple(Liquidity.ADDED, "A", 10L), tuple(Liquidity.UNKNOWN, "Z", 20L));
    }

    @Test
    void whatAcmeWouldRejectOrCouldNotBeToldIsRefusedByName() {
        assertThatThrownBy(() -> router.send(order().side(Side.SELL_SHORT)))
                .hasMessage("acme: locateBroker is required on a short sale");
        assertThatThrownBy(() -> router.send(order().destination("POV")))
                .hasMessage("acme: destination \"POV\" must be VWAP or TWAP, or left out");
        assertThatThrownBy(() -> router.send(order().instruction(Instruction.NOT_HELD)))
                .hasMessage("acme: instructions \"NOT_HELD\" is not supported");
        assertThat(sent()).isEmpty();
    }

    private static NewOrder order() {
        return new NewOrder()
                .clientOrderId("A1")
                .account("X1")
                .instrument(Instrument.parse("BRK.B"))
                .buy(100)
                .limit(Price.of("412.07"));
    }

    private String sent() {
        router.poll();
        return new String(network.last().take(), ISO_8859_1).replace('\1', '|');
    }

    private void receive(String type, String fields) {
        String body = "35=" + type + "|49=ACME|56=FIRM1|34=" + ++number + "|52=" + NOW + "|" + fields;
        String message = ("8=FIX.4.2|9=" + body.length() + "|" + body).replace('|', '\1');
        network.last().send((message + "10=%03d\1".formatted(message.chars().sum() % 256)).getBytes(ISO_8859_1));
        router.poll();
    }
}
