package io.buttonwood.fix.pillar.options;

import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.fix.FixHarness;
import org.junit.jupiter.api.Test;

/** The keys that only this gateway has. */
class SettingsTest {
    @Test
    void theKeysReachTheLogonAndTheOrders() {
        String keys = "market: AMXO, firm: ABCD, badge: 12, marketMakerId: M01, cancelOnDisconnect: DAY,"
                + " repricingUpdates: true, exposure: ORDER_AND_FIRM, explicitRouting: true";
        FixHarness fix = new FixHarness(FixHarness.configured("pillar-options", keys)).open();
        assertThat(fix.takeBodies()).singleElement().asString().contains("|95=4|96=12T6|");
        fix.receive(1, "35=A|789=2|98=0|108=30|1409=0");
        assertThat(fix.encode(with(optionOrder("A1"), "capacity=MARKET_MAKER instructions=REPRICE,REPORT_REPRICING")))
                .contains("|50=M01|")
                .endsWith("|9303=R|9448=12");
    }

    @Test
    void aSettingThatTheMarketLacksIsRefused() {
        assertThatThrownBy(() -> PillarOptions.arca().exposure(PillarOptions.Exposure.ORDER))
                .hasMessage("exposure is only on NYSE American Options");
        assertThatThrownBy(() -> PillarOptions.arca().selfTradePrevention(SelfTradePrevention.DECREMENT))
                .hasMessageContaining("DECREMENT");
        assertThatThrownBy(() -> PillarOptions.arca().badge("B1")).hasMessage("badge must be 1 to 4 digits");
    }
}
