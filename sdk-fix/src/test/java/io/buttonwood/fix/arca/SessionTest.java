package io.buttonwood.fix.arca;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.cgw.bonds.CgwBonds;
import io.buttonwood.fix.cgw.bonds.CgwBondsFixtures;
import io.buttonwood.fix.codec.FixVersion;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The session rules of both gateways. */
class SessionTest {
    private static final CgwBonds BONDS = CgwBondsFixtures.NYSE;
    private static final String COPY = "35=8|11=X1|17=1|150=2|39=2|54=1|38=5|32=5|31=99|55=N/A|167=CORP|48=037833AL4";

    private final FixHarness fix = new FixHarness(BONDS);

    private static NewOrder order(String id) {
        return with(new NewOrder().clientOrderId(id), "instrument=CORP:037833AL4 side=BUY quantity=10 price=99");
    }

    private static FixHarness on(FixVersion version) {
        return new FixHarness(BONDS.fixVersion(version), version.beginString());
    }

    @Test
    void everySessionMessageIsAddressedToArcaAndParses() {
        fix.open().receive(1, "35=A|98=0|108=30");
        fix.receive(2, "35=1|112=T");
        fix.receive(3, "35=2|7=1|16=999999");
        fix.receive(4, "35=2|7=0|16=0");
        fix.advance(Duration.ofSeconds(32));
        fix.receive(6, "35=5");
        fix.receive(5, "35=0");

        List<String> bodies = fix.takeBodies();
        assertThat(bodies.get(0)).isEqualTo("35=A|49=US|56=THEM|34=1|52=20270104-15:00:00.000|57=ARCA|98=0|108=30|");
        assertThat(bodies).extracting(body -> body.charAt(3)).containsExactly('A', '0', '4', '3', '1', '2', '5');
        assertThat(bodies).allMatch(body -> body.contains("|57=ARCA|")).allSatisfy(fix::assertParses);
    }

    @Test
    void silenceBringsATestRequestAfter32SecondsAndADropAfter64() {
        fix.loggedOn().advance(Duration.ofMillis(31_999));
        assertThat(fix.takeSent()).containsExactly("35=0|34=2");
        fix.advance(Duration.ofMillis(1));
        assertThat(fix.takeSent()).containsExactly("35=1|34=3|112=3");
        fix.advance(Duration.ofMillis(31_999));
        assertThat(fix.takeEvents()).isEmpty();
        fix.advance(Duration.ofMillis(1));
        assertThat(fix.takeEvents()).containsExactly("Disconnected HEARTBEAT_TIMEOUT");
    }

    @Test
    void anIntervalOfZeroTurnsTheTimersOff() {
        FixHarness quiet = new FixHarness(BONDS.heartbeatSeconds(0)).loggedOn();
        quiet.advance(Duration.ofHours(2));
        assertThat(quiet.takeSent()).isEmpty();
        assertThat(quiet.takeEvents()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"FIX40", "FIX41"})
    void anOldVersionHasWholeSecondsAndItsOwnEndOfRange(FixVersion version) {
        FixHarness old = on(version).loggedOn();
        old.receive(2, "35=2|7=0|16=999999");
        old.receive(5, "35=0");
        old.send(order("A1"));
        assertThat(old.takeBodies())
                .allSatisfy(old::assertParses)
                .containsExactly(
                        "35=3|49=US|56=THEM|34=2|52=20270104-15:00:00|57=ARCA|45=2|58=the range to resend is not valid|",
                        "35=2|49=US|56=THEM|34=3|52=20270104-15:00:00|57=ARCA|7=3|16=999999|",
                        "35=D|49=US|56=THEM|34=4|52=20270104-15:00:00|57=ARCA|11=A1|22=1|38=10|40=2|44=99|48=037833AL4|54=1|59=0|167=CORP|423=1|21=1|386=1|336=P2|47=A|");
    }

    @Test
    void fix40HasNoResetFlag() {
        assertThatThrownBy(() -> BONDS.fixVersion(FixVersion.FIX40).resetOnLogon(true))
                .hasMessageContaining("4.1 or 4.2");
        assertThatThrownBy(() -> BONDS.resetOnLogon(true).fixVersion(FixVersion.FIX40))
                .hasMessageContaining("4.1 or 4.2");
        assertThatThrownBy(() -> BONDS.fixVersion(FixVersion.FIX44)).hasMessageContaining("4.0, 4.1 or 4.2");
        assertThat(new FixHarness(BONDS.fixVersion(FixVersion.FIX41).resetOnLogon(true), "FIX.4.1")
                        .open()
                        .takeSent())
                .containsExactly("35=A|34=1|141=Y");
    }

    @Test
    void onFix40AFillDuringACancelShowsByItsQuantity() {
        FixHarness old = on(FixVersion.FIX40).loggedOn();
        old.send(order("A1"));
        old.receive(2, "35=8|11=A1|17=1|20=0|39=0|32=0");
        old.send(cancel("C1", "A1"));
        old.receive(3, "35=8|11=C1|41=A1|17=2|20=0|39=6|32=0");
        old.receive(4, "35=8|11=A1|17=3|20=0|39=6|32=4|31=99|14=4");
        old.receive(5, "35=8|11=C1|41=A1|17=4|20=0|39=4|32=0|14=4");
        assertThat(old.takeEvents()).containsExactly("Accepted A1", "OrderUpdated C1", "Fill A1", "Cancelled C1");
    }

    @Test
    void theVenueClosesTheSocketAfterItsOwnLogoutAndMayFirstAskForAResend() {
        fix.loggedOn().receive(2, "35=5|58=closing");
        assertThat(fix.takeSent()).containsExactly("35=5|34=2");
        assertThat(fix.router.send(order("A1"))).isEqualTo(SendResult.BACK_PRESSURE);
        fix.receive(3, "35=2|7=1|16=0");
        assertThat(fix.takeSent()).containsExactly("35=4|34=1|43=Y|123=Y|36=3");
        assertThat(fix.socket().isOpen()).isTrue();

        fix.hangUp();
        assertThat(fix.only(Disconnected.class).reason()).endsWith("closing");
        assertThat(fix.takeEvents()).containsExactly("Disconnected VENUE_LOGGED_OUT");
    }

    @Test
    void aVenueThatDoesNotHangUpIsLeftAfterTwoSeconds() {
        fix.loggedOn().receive(2, "35=5");
        fix.advance(Duration.ofSeconds(2));
        assertThat(fix.takeEvents()).containsExactly("Disconnected VENUE_LOGGED_OUT");
    }

    @Test
    void aLogoutWithAGapIsAnsweredAfterTheMissingFill() {
        fix.loggedOn().send(order("A1"));
        fix.takeSent();
        fix.receive(3, "35=5");
        assertThat(fix.takeSent()).containsExactly("35=2|34=3|7=2|16=0");
        fix.receive(2, FixHarness.fill("A1", 1, 4) + "|43=Y");
        assertThat(fix.takeSent()).containsExactly("35=5|34=4");
        assertThat(fix.takeEvents()).containsExactly("Fill A1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itLogsOutBeforeMidnightClosesTheSocketAndReturnsAtOneAfterIt(boolean answered) {
        fix.clock.set(Instant.parse("2027-01-05T04:59:50Z"));
        fix.loggedOn().advance(Duration.ofSeconds(5));
        assertThat(fix.takeSent()).containsExactly("35=5|34=2");
        if (answered) {
            fix.receive(2, "35=5");
            assertThat(fix.socket().isOpen()).isFalse();
        }
        fix.advance(Duration.ofSeconds(2));
        assertThat(fix.takeEvents()).containsExactly("Disconnected DAY_ENDED");
        fix.advance(Duration.ofMillis(2999));
        assertThat(fix.network.sockets()).hasSize(1);

        fix.advance(Duration.ofSeconds(2));
        fix.accept();
        assertThat(fix.takeSent()).containsExactly("35=A|34=1");
    }

    @Test
    void aMessageRejectedAtSessionLevelIsNeverResent() {
        fix.loggedOn().send(order("A1"));
        fix.send(order("A2"));
        fix.takeSent();
        fix.receive(2, "35=3|45=2|58=bad price");
        fix.receive(3, "35=2|7=2|16=0");
        assertThat(fix.takeEvents()).containsExactly("Rejected A1");
        assertThat(fix.takeSent()).containsExactly("35=4|34=2|43=Y|123=Y|36=3", "35=D|34=3|43=Y|11=A2");
    }

    @Test
    void generatedIdsAreTwentyDigitsThatStartWithTheDate() {
        fix.loggedOn().send(order(""));
        assertThat(fix.router.lastSentId()).hasToString("20270104074800000000");
        fix.send(order(""));
        assertThat(fix.router.lastSentId()).hasToString("20270104074800000001");
    }

    @Test
    void aDropCopyTakesNoRequestAndCountsInNoPosition() {
        FixHarness copy = new FixHarness(BONDS.receiveOnly(true)).loggedOn();
        assertThat(copy.refusal(order("A1"))).isEqualTo("cgw-bonds: session is receive-only, and takes no request");
        copy.receive(2, COPY);
        assertThat(copy.only(Fill.class).instrument()).hasToString("CORP:037833AL4");
        copy.crash();
        assertThat(copy.router.positions()).isEmpty();
    }

    @Test
    void aCancelRejectLeavesTheOrderAsItWas() {
        fix.loggedOn().send(order("A1"));
        fix.receive(2, "35=8|11=A1|37=7|150=0|39=0");
        fix.send(cancel("C1", "A1"));
        fix.receive(3, "35=9|11=C1|41=A1|37=C1|39=8|102=0|434=1|58=Too late");
        assertThat(fix.takeEvents()).containsExactly("Accepted A1", "CancelRejected C1");
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.NEW);
        assertThat(fix.orderOf("A1").venueOrderId()).hasToString("7");
    }

    @Test
    void aDisplayUpdateChangesNeitherPriceNorOpenQuantity() {
        fix.loggedOn().send(order("A1"));
        fix.receive(2, "35=8|11=A1|150=U|39=0|44=98|151=2|32=2");
        assertThat(fix.takeEvents()).containsExactly("OrderUpdated A1");
        assertThat(fix.orderOf("A1").price()).isEqualTo(Price.of("99"));
        assertThat(fix.orderOf("A1").leavesQuantity()).isEqualTo(10);
    }
}
