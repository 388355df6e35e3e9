package io.buttonwood.binary.mm;

import static io.buttonwood.binary.mm.MmFrames.fill;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.CALL_OPTION;
import static io.buttonwood.binary.mm.MmHarness.PUT;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Price;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.session.RiskLimits;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuoteRiskTest {
    private static final RiskLimits NONE = RiskLimits.none();

    private final MmHarness mm = MmHarness.ready(SESS1);

    @Test
    void eachSideIsHeldAgainstQuantityNotionalAndBand() {
        mm.router.risk().referencePrice(CALL_OPTION, Price.of("5.00"));
        for (RiskLimits limits : List.of(NONE.maxQuantity(10), NONE.maxNotional(BigDecimal.valueOf(5000)))) {
            mm.router.risk().limits(limits);
            mm.send(quote("5.00", 10));
            refused(quote("5.00", 10).add(PUT, Side.SELL, Price.of("5.00"), 11), "in row 2 of quotes, the ");
        }
        mm.router.risk().limits(NONE.priceBandPercent(BigDecimal.TEN));
        mm.send(quote("5.50", 10));
        refused(quote("5.51", 10), "outside the band of 10% around 5.00");
    }

    @Test
    void aQuoteCountsInExposureAndPositionInPlaceOfTheLastOnItsSide() {
        mm.router.risk().limits(NONE.maxOpenExposure(BigDecimal.valueOf(6000)).maxPosition(12));
        mm.restBid(1, CALL);
        mm.receive(fill(1, CALL, Side.BUY, 1, 4));
        assertThat(mm.router.risk().openExposure()).isEqualByComparingTo("3000");

        refused(quote("5.00", 9), "could reach 13, beyond maxPosition 12");
        refused(quote("7.51", 8), "the open exposure would be 6008.00");
        mm.send(quote("7.50", 8));
        mm.dropAndRedial();
        assertThat(mm.router.risk().openExposure()).isZero();
    }

    @Test
    void aWithdrawalPassesTheRestrictedListAndTheKillSwitch() {
        mm.restBid(1, CALL);
        mm.router.risk().limits(NONE.restricted(List.of(Instrument.parse("GLD"))));
        refused(quote("5.00", 1), "GLD271119C00010000 is restricted");
        mm.send(quote("0", 0));

        mm.router.risk().limits(NONE);
        assertThat(mm.send(new KillSwitch())).isNotEmpty();
        assertThat(mm.router.send(quote("5.00", 1))).isEqualTo(SendResult.KILLED);
        mm.send(quote("0", 0));
    }

    private void refused(BulkQuote quote, String reason) {
        assertThat(mm.router.send(quote)).isEqualTo(SendResult.RISK_REFUSED);
        assertThat(mm.router.lastReason()).contains(reason);
        assertThat(mm.takeBytes()).isEmpty();
    }

    private static BulkQuote quote(String price, int quantity) {
        return new BulkQuote().add(CALL, Side.BUY, Price.of(price), quantity);
    }
}
